module GHC.Fingerprint where

import Base
import Data.Word (Word64, Word8)
import Foreign.Ptr (Ptr)

data Fingerprint = Fingerprint !Word64 !Word64

instance Eq Fingerprint where (==) = strict2
instance Ord Fingerprint where compare = strict2
instance Show Fingerprint where showsPrec _ = showsAtom

fingerprintData :: Ptr Word8 -> Int -> IO Fingerprint
fingerprintData pointer number = action2 pointer number

fingerprint0 :: Fingerprint
fingerprintFingerprints :: [Fingerprint] -> Fingerprint
fingerprintString :: String -> Fingerprint
getFileHash :: FilePath -> IO Fingerprint
