{-# LANGUAGE DerivingStrategies, ExistentialQuantification, FlexibleContexts, FlexibleInstances,
             GeneralizedNewtypeDeriving, ScopedTypeVariables, StandaloneDeriving, UndecidableInstances #-}
-- Calls a function on seeded arguments and runs its result, to see whether a run returns.
module Runs (Claim (..), Part (..), Runs, Sample, Subject (..), fuel, tryAll) where

import Control.Concurrent
import Control.Concurrent.STM
import Control.Exception
import Control.Monad
import Control.Monad.ST
import Control.Monad.ST.Unsafe (unsafeIOToST)
import Control.Monad.Trans.Cont
import Control.Monad.Trans.Except
import Control.Monad.Trans.Identity
import Control.Monad.Trans.Maybe
import qualified Control.Monad.Trans.RWS.CPS as CpsRWS
import qualified Control.Monad.Trans.RWS.Lazy as LazyRWS
import qualified Control.Monad.Trans.RWS.Strict as StrictRWS
import Control.Monad.Trans.Reader
import qualified Control.Monad.Trans.State.Lazy as LazyState
import qualified Control.Monad.Trans.State.Strict as StrictState
import qualified Control.Monad.Trans.Writer.CPS as CpsWriter
import qualified Control.Monad.Trans.Writer.Lazy as LazyWriter
import qualified Control.Monad.Trans.Writer.Strict as StrictWriter
import Data.Bits (shiftR)
import qualified Data.ByteString.Builder as Builder
import qualified Data.ByteString.Char8 as Bytes
import qualified Data.ByteString.Lazy.Char8 as LazyBytes
import Data.Functor.Identity
import Data.IORef
import Data.Int (Int64)
import Data.STRef
import qualified Data.Text as Text
import qualified Data.Text.Lazy as LazyText
import Data.Word (Word8)
import Foreign (Ptr, callocBytes)
import GHC.Conc (setUncaughtExceptionHandler, unsafeIOToSTM)
import Numeric.Natural (Natural)
import System.IO
import System.IO.Unsafe (unsafePerformIO)
import System.Mem
import System.Timeout (timeout)

data Part = Whnf | Spine | Elements | Field Int

-- A claim about the call alone is not `whenRun`.
data Claim = Claim {number :: Int, position :: Int, part :: Part, whenRun :: Bool}

-- A function at one type, with its arity.
data Subject = forall f. Runs f => Subject f Int [Claim]

-- Writes a verdict for each claim to a file, since what is run has the standard handles to itself.
tryAll :: FilePath -> [Subject] -> IO ()
tryAll path subjects = withFile path WriteMode $ \verdicts -> do
  setUncaughtExceptionHandler (\_ -> return ())
  forM_ subjects $ \(Subject function arity claims) -> do
    let returns :: Bool -> Maybe (Int, Part) -> IO Bool
        returns runs damage = anyReturns (run (Plan arity damage runs) function)
    -- A claim that survives counts for something only if the function can return at all.
    possible <- returns (any whenRun claims) Nothing
    forM_ claims $ \claim -> do
      refuted <- returns (whenRun claim) (Just (position claim, part claim))
      hPutStrLn verdicts (show (number claim) ++ if refuted then " refuted" else if possible then " held" else " vacuous")

anyReturns :: IO () -> IO Bool
anyReturns attempt = go (2 :: Int) [1 .. 40]
  where
    go patience (seed : seeds) | patience > 0 = do
      writeIORef randomness seed >> writeIORef rounds 20
      setAllocationCounter 20000000
      result <- try (enableAllocationLimit >> timeout 100000 attempt) <* disableAllocationLimit
      readIORef opened >>= mapM_ (\one -> hClose one `catch` \(_ :: IOException) -> return ()) >> writeIORef opened []
      case result of
        Right (Just ()) -> return True
        Right Nothing -> go (patience - 1) seeds
        Left (_ :: SomeException) -> go patience seeds
    go _ _ = return False

{-# NOINLINE randomness #-}
randomness :: IORef Word
randomness = unsafePerformIO (newIORef 0)

{-# NOINLINE rounds #-}
rounds :: IORef Int
rounds = unsafePerformIO (newIORef 0)

{-# NOINLINE opened #-}
opened :: IORef [Handle]
opened = unsafePerformIO (newIORef [])

-- Throws after some rounds of a loop.
fuel :: IO ()
fuel = atomicModifyIORef' rounds (\left -> (left - 1, left)) >>= \left -> when (left < 0) (throwIO Overflow)

pick :: [a] -> IO a
pick choices = do
  modifyIORef' randomness (\seed -> (seed + shiftR seed 29) * 6364136223846793005 + 1442695040888963407)
  seed <- readIORef randomness
  return (choices !! (fromIntegral (shiftR seed 33) `mod` length choices))

oneOf :: [IO a] -> IO a
oneOf = join . pick

hole :: a
hole = errorWithoutStackTrace "hole"

data Plan = Plan {remaining :: Int, damage :: Maybe (Int, Part), runs :: Bool}

-- Gives a function its arguments; unwraps and performs an action; evaluates anything else.
class Runs a where
  run :: Plan -> a -> IO ()
  run plan value = if remaining plan > 0 || runs plan then go plan value else void (evaluate value)

  go :: Plan -> a -> IO ()
  go _ value = void (evaluate value)

instance {-# OVERLAPPABLE #-} Runs a

instance (Sample a, Runs b) => Runs (a -> b) where
  go (Plan count damage runs) function = do
    argument <- case damage of
      Just (0, Whnf) -> return hole
      Just (0, part) -> damaged part
      _ -> sample
    run (Plan (count - 1) (fmap (\(position, part) -> (position - 1, part)) damage) runs) (function argument)

instance Runs (IO a) where go _ action = void action
instance Runs (ST RealWorld a) where go _ action = void (stToIO action)
instance Runs (STM a) where go _ action = atomically (void action `orElse` throwSTM Deadlock)

deriving newtype instance Runs (r -> m a) => Runs (ReaderT r m a)
deriving newtype instance Runs (s -> m (a, s)) => Runs (LazyState.StateT s m a)
deriving newtype instance Runs (s -> m (a, s)) => Runs (StrictState.StateT s m a)
deriving newtype instance Runs (m (a, w)) => Runs (LazyWriter.WriterT w m a)
deriving newtype instance Runs (m (a, w)) => Runs (StrictWriter.WriterT w m a)
deriving newtype instance Runs (r -> s -> m (a, s, w)) => Runs (LazyRWS.RWST r w s m a)
deriving newtype instance Runs (r -> s -> m (a, s, w)) => Runs (StrictRWS.RWST r w s m a)
deriving newtype instance Runs (m (Either e a)) => Runs (ExceptT e m a)
deriving newtype instance Runs (m (Maybe a)) => Runs (MaybeT m a)
deriving newtype instance Runs (m a) => Runs (IdentityT m a)
deriving newtype instance Runs ((a -> m r) -> m r) => Runs (ContT r m a)

instance (Monoid w, Runs (m (a, w))) => Runs (CpsWriter.WriterT w m a) where
  go plan action = run plan (CpsWriter.runWriterT action)

instance (Monoid w, Runs (r -> s -> m (a, s, w))) => Runs (CpsRWS.RWST r w s m a) where
  go plan action = run plan (CpsRWS.runRWST action)

class Sample a where
  -- A defined value, where there is a way to make one.
  sample :: IO a
  sample = return hole

  -- A value that is defined except for a part.
  damaged :: Part -> IO a
  damaged _ = return hole

instance {-# OVERLAPPABLE #-} Sample a

instance Sample () where sample = return ()
instance Sample Bool where sample = pick [False, True]
instance Sample Int where sample = pick [0, 0, 1, 1, 2, 3]
instance Sample Int64 where sample = pick [0, 1, 2]
instance Sample Integer where sample = pick [0, 1, 2]
instance Sample Natural where sample = pick [0, 1, 2]
instance Sample Word8 where sample = pick [0, 97]
instance Sample Double where sample = pick [0, 1.5]
-- No path made of these leaves the current folder.
instance Sample Char where sample = pick "ab"
instance Sample Bytes.ByteString where sample = Bytes.pack <$> sample
instance Sample LazyBytes.ByteString where sample = LazyBytes.pack <$> sample
instance Sample Builder.Builder where sample = Builder.stringUtf8 <$> sample
instance Sample Text.Text where sample = Text.pack <$> sample
instance Sample LazyText.Text where sample = LazyText.pack <$> sample
instance Sample ArithException where sample = return Overflow
instance Sample IOException where sample = return (userError "")
instance Sample SomeException where sample = return (toException Overflow)
instance Sample IOMode where sample = pick [ReadMode ..]
instance Sample SeekMode where sample = pick [AbsoluteSeek ..]
instance Sample BufferMode where sample = pick [NoBuffering, LineBuffering, BlockBuffering Nothing]
instance Sample TextEncoding where sample = pick [utf8, latin1]
instance Sample NewlineMode where sample = pick [noNewlineTranslation, universalNewlineMode]
instance Sample ThreadId where sample = forkIO (return ())
instance Sample QSem where sample = newQSem 2
instance Sample QSemN where sample = newQSemN 5
instance Sample (Ptr a) where sample = callocBytes 256

instance Sample Handle where
  sample = do
    count <- length <$> readIORef opened
    let path = "handle" ++ show count
    writeFile path "1\n2\n"
    made <- openFile path =<< pick [ReadWriteMode, ReadWriteMode, ReadMode, WriteMode]
    made <$ modifyIORef opened (made :)

instance Sample a => Sample [a] where
  sample = pick [0, 0, 1, 1, 2, 3] >>= \count -> replicateM count sample
  damaged Elements = (\before after -> before ++ hole : after) <$> sample <*> sample
  damaged _ = (++ hole) <$> sample

instance (Sample a, Sample b) => Sample (a, b) where
  sample = (,) <$> sample <*> sample
  damaged (Field 0) = (,) hole <$> sample
  damaged _ = (\first -> (first, hole)) <$> sample

instance (Sample a, Sample b, Sample c) => Sample (a, b, c) where sample = (,,) <$> sample <*> sample <*> sample
instance Sample a => Sample (Maybe a) where sample = oneOf [return Nothing, Just <$> sample]
instance (Sample e, Sample a) => Sample (Either e a) where sample = oneOf [Left <$> sample, Right <$> sample]
instance Sample b => Sample (a -> b) where sample = const <$> sample
instance Sample a => Sample (IO a) where sample = oneOf [return <$> sample, return <$> sample, return (throwIO Overflow)]
instance Sample a => Sample (ST s a) where sample = unsafeIOToST <$> sample
instance Sample a => Sample (STM a) where sample = oneOf [unsafeIOToSTM <$> sample, return <$> sample, return retry]
instance Sample a => Sample (IORef a) where sample = sample >>= newIORef
instance Sample a => Sample (STRef RealWorld a) where sample = sample >>= stToIO . newSTRef
instance Sample a => Sample (TVar a) where sample = sample >>= newTVarIO
instance Sample a => Sample (MVar a) where sample = oneOf [sample >>= newMVar, newEmptyMVar]
instance Sample a => Sample (TMVar a) where sample = oneOf [sample >>= newTMVarIO, newEmptyTMVarIO]
instance Sample a => Sample (Chan a) where sample = newChan >>= filled writeChan
instance Sample a => Sample (TChan a) where sample = newTChanIO >>= filled (\to -> atomically . writeTChan to)
instance Sample a => Sample (TQueue a) where sample = newTQueueIO >>= filled (\to -> atomically . writeTQueue to)
instance Sample a => Sample (TBQueue a) where sample = newTBQueueIO 3 >>= filled (\to -> atomically . writeTBQueue to)

filled :: Sample a => (queue -> a -> IO ()) -> queue -> IO queue
filled write queue = queue <$ (sample >>= write queue)

deriving newtype instance Sample a => Sample (Identity a)
deriving newtype instance Sample (m a) => Sample (ReaderT r m a)
deriving newtype instance Sample (m (a, s)) => Sample (LazyState.StateT s m a)
deriving newtype instance Sample (m (a, s)) => Sample (StrictState.StateT s m a)
deriving newtype instance Sample (m (a, w)) => Sample (LazyWriter.WriterT w m a)
deriving newtype instance Sample (m (a, w)) => Sample (StrictWriter.WriterT w m a)
deriving newtype instance Sample (m (a, s, w)) => Sample (LazyRWS.RWST r w s m a)
deriving newtype instance Sample (m (a, s, w)) => Sample (StrictRWS.RWST r w s m a)
deriving newtype instance Sample (m (Either e a)) => Sample (ExceptT e m a)
deriving newtype instance Sample (m (Maybe a)) => Sample (MaybeT m a)
deriving newtype instance Sample (m a) => Sample (IdentityT m a)

instance (Sample a, Sample (m r)) => Sample (ContT r m a) where
  sample = oneOf [(\value -> ContT ($ value)) <$> sample, ContT . const <$> sample]

instance (Functor m, Monoid w, Sample (m (a, w))) => Sample (CpsWriter.WriterT w m a) where
  sample = CpsWriter.writerT <$> sample

instance (Functor m, Monoid w, Sample (m (a, s, w))) => Sample (CpsRWS.RWST r w s m a) where
  sample = CpsRWS.rwsT <$> sample
