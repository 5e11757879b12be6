module System.Random where

import Base hiding (next)
import Control.DeepSeq (NFData (..))
import Control.Monad.IO.Class (MonadIO)
import Data.ByteString (ByteString)
import Data.ByteString.Short (ShortByteString)
import Data.Word (Word16, Word32, Word64, Word8)

class Random a where
  randomR :: RandomGen g => (a, a) -> g -> (a, g)
  random :: RandomGen g => g -> (a, g)
  randomRs :: RandomGen g => (a, a) -> g -> [a]
  randoms :: RandomGen g => g -> [a]

class Finite a

class RandomGen g where
  next :: g -> (Int, g)
  genWord8 :: g -> (Word8, g)
  genWord16 :: g -> (Word16, g)
  genWord32 :: g -> (Word32, g)
  genWord64 :: g -> (Word64, g)
  genWord32R :: Word32 -> g -> (Word32, g)
  genWord64R :: Word64 -> g -> (Word64, g)
  genShortByteString :: Int -> g -> (ShortByteString, g)
  genRange :: g -> (Int, Int)
  split :: g -> (g, g)

data StdGen

class Uniform a

class UniformRange a

instance Eq StdGen where (==) = strict2
instance NFData StdGen where rnf = strict1

mkStdGen :: Int -> StdGen
mkStdGen = strict1

genByteString :: RandomGen g => Int -> g -> (ByteString, g)
getStdGen, initStdGen, newStdGen :: MonadIO m => m StdGen
getStdRandom :: MonadIO m => (StdGen -> (a, StdGen)) -> m a
randomIO :: (Random a, MonadIO m) => m a
randomRIO :: (Random a, MonadIO m) => (a, a) -> m a
setStdGen :: MonadIO m => StdGen -> m ()
uniform :: (RandomGen g, Uniform a) => g -> (a, g)
uniformR :: (RandomGen g, UniformRange a) => (a, a) -> g -> (a, g)
