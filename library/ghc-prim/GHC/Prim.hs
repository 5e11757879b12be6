{-# LANGUAGE MagicHash, UnboxedTuples #-}
-- A type whose name ends in # is unlifted: its values are evaluated before they are passed.
module GHC.Prim (module GHC.Prim, RealWorld, coerce, seq) where

import Base
import Data.Coerce (coerce)

infixl 7 *#, *##, /##
infixl 6 +#, -#, +##, -##
infix 4 >#, >=#, ==#, /=#, <#, <=#, >##, >=##, ==##, /=##, <##, <=##

data Addr#

data Array# a

data ByteArray#

data SmallArray# a

data Char#

data Double#

data Float#

data Int#

data MutableArray# a b

data MutableByteArray# a

data SmallMutableArray# a b

data MVar# a b

data MutVar# a b

data State# a

data Proxy# a

data Word#

raise# :: forall b q a. b -> a
raise# _ = failure

realWorld# :: State# RealWorld
nullAddr# :: Addr#
proxy# :: Proxy# a
gtChar#, geChar#, eqChar#, neChar#, ltChar#, leChar# :: Char# -> Char# -> Int#
ord# :: Char# -> Int#
(+#), (-#), (*#), mulIntMayOflo#, quotInt#, remInt#, andI#, orI#, xorI#, (>#), (>=#), (==#), (/=#), (<#), (<=#),
  uncheckedIShiftL#, uncheckedIShiftRA#, uncheckedIShiftRL# :: Int# -> Int# -> Int#
timesInt2# :: Int# -> Int# -> (# Int#, Int#, Int# #)
quotRemInt#, addIntC#, subIntC# :: Int# -> Int# -> (# Int#, Int# #)
notI#, negateInt#, narrow8Int#, narrow16Int#, narrow32Int# :: Int# -> Int#
chr# :: Int# -> Char#
int2Word# :: Int# -> Word#
int2Float# :: Int# -> Float#
int2Double# :: Int# -> Double#
word2Float# :: Word# -> Float#
word2Double# :: Word# -> Double#
plusWord#, minusWord#, timesWord#, quotWord#, remWord#, and#, or#, xor#, pdep8#, pdep16#, pdep32#, pdep#, pext8#,
  pext16#, pext32#, pext# :: Word# -> Word# -> Word#
addWordC#, subWordC# :: Word# -> Word# -> (# Word#, Int# #)
plusWord2#, timesWord2#, quotRemWord# :: Word# -> Word# -> (# Word#, Word# #)
quotRemWord2# :: Word# -> Word# -> Word# -> (# Word#, Word# #)
not#, popCnt8#, popCnt16#, popCnt32#, popCnt#, clz8#, clz16#, clz32#, clz#, ctz8#, ctz16#, ctz32#, ctz#,
  byteSwap16#, byteSwap32#, byteSwap#, bitReverse8#, bitReverse16#, bitReverse32#, bitReverse#, narrow8Word#,
  narrow16Word#, narrow32Word# :: Word# -> Word#
uncheckedShiftL#, uncheckedShiftRL# :: Word# -> Int# -> Word#
word2Int# :: Word# -> Int#
gtWord#, geWord#, eqWord#, neWord#, ltWord#, leWord# :: Word# -> Word# -> Int#
(>##), (>=##), (==##), (/=##), (<##), (<=##) :: Double# -> Double# -> Int#
(+##), (-##), (*##), (/##), (**##) :: Double# -> Double# -> Double#
negateDouble#, fabsDouble#, expDouble#, expm1Double#, logDouble#, log1pDouble#, sqrtDouble#, sinDouble#, cosDouble#,
  tanDouble#, asinDouble#, acosDouble#, atanDouble#, sinhDouble#, coshDouble#, tanhDouble#, asinhDouble#,
  acoshDouble#, atanhDouble# :: Double# -> Double#
double2Int# :: Double# -> Int#
double2Float# :: Double# -> Float#
decodeDouble_2Int# :: Double# -> (# Int#, Word#, Word#, Int# #)
gtFloat#, geFloat#, eqFloat#, neFloat#, ltFloat#, leFloat# :: Float# -> Float# -> Int#
plusFloat#, minusFloat#, timesFloat#, divideFloat#, powerFloat# :: Float# -> Float# -> Float#
negateFloat#, fabsFloat#, expFloat#, expm1Float#, logFloat#, log1pFloat#, sqrtFloat#, sinFloat#, cosFloat#,
  tanFloat#, asinFloat#, acosFloat#, atanFloat#, sinhFloat#, coshFloat#, tanhFloat#, asinhFloat#, acoshFloat#,
  atanhFloat# :: Float# -> Float#
float2Int# :: Float# -> Int#
float2Double# :: Float# -> Double#
decodeFloat_Int# :: Float# -> (# Int#, Int# #)
newArray# :: Int# -> a -> State# d -> (# State# d, MutableArray# d a #)
readArray# :: MutableArray# d a -> Int# -> State# d -> (# State# d, a #)
writeArray# :: MutableArray# d a -> Int# -> a -> State# d -> State# d
sizeofArray# :: Array# a -> Int#
sizeofMutableArray# :: MutableArray# d a -> Int#
unsafeFreezeArray# :: MutableArray# d a -> State# d -> (# State# d, Array# a #)
unsafeThawArray# :: Array# a -> State# d -> (# State# d, MutableArray# d a #)
copyArray# :: Array# a -> Int# -> MutableArray# d a -> Int# -> Int# -> State# d -> State# d
copyMutableArray# :: MutableArray# d a -> Int# -> MutableArray# d a -> Int# -> Int# -> State# d -> State# d
cloneArray# :: Array# a -> Int# -> Int# -> Array# a
cloneMutableArray# :: MutableArray# d a -> Int# -> Int# -> State# d -> (# State# d, MutableArray# d a #)
freezeArray# :: MutableArray# d a -> Int# -> Int# -> State# d -> (# State# d, Array# a #)
thawArray# :: Array# a -> Int# -> Int# -> State# d -> (# State# d, MutableArray# d a #)
newSmallArray# :: Int# -> a -> State# d -> (# State# d, SmallMutableArray# d a #)
shrinkSmallMutableArray# :: SmallMutableArray# d a -> Int# -> State# d -> State# d
readSmallArray# :: SmallMutableArray# d a -> Int# -> State# d -> (# State# d, a #)
writeSmallArray# :: SmallMutableArray# d a -> Int# -> a -> State# d -> State# d
sizeofSmallArray# :: SmallArray# a -> Int#
sizeofSmallMutableArray# :: SmallMutableArray# d a -> Int#
getSizeofSmallMutableArray# :: SmallMutableArray# d a -> State# d -> (# State# d, Int# #)
unsafeFreezeSmallArray# :: SmallMutableArray# d a -> State# d -> (# State# d, SmallArray# a #)
unsafeThawSmallArray# :: SmallArray# a -> State# d -> (# State# d, SmallMutableArray# d a #)
copySmallArray# :: SmallArray# a -> Int# -> SmallMutableArray# d a -> Int# -> Int# -> State# d -> State# d
copySmallMutableArray# ::
  SmallMutableArray# d a -> Int# -> SmallMutableArray# d a -> Int# -> Int# -> State# d -> State# d
cloneSmallArray# :: SmallArray# a -> Int# -> Int# -> SmallArray# a
cloneSmallMutableArray# ::
  SmallMutableArray# d a -> Int# -> Int# -> State# d -> (# State# d, SmallMutableArray# d a #)
freezeSmallArray# :: SmallMutableArray# d a -> Int# -> Int# -> State# d -> (# State# d, SmallArray# a #)
thawSmallArray# :: SmallArray# a -> Int# -> Int# -> State# d -> (# State# d, SmallMutableArray# d a #)
newByteArray#, newPinnedByteArray# :: Int# -> State# d -> (# State# d, MutableByteArray# d #)
newAlignedPinnedByteArray# :: Int# -> Int# -> State# d -> (# State# d, MutableByteArray# d #)
isMutableByteArrayPinned#, sizeofMutableByteArray# :: MutableByteArray# d -> Int#
isByteArrayPinned#, sizeofByteArray# :: ByteArray# -> Int#
byteArrayContents# :: ByteArray# -> Addr#
shrinkMutableByteArray# :: MutableByteArray# d -> Int# -> State# d -> State# d
resizeMutableByteArray# :: MutableByteArray# d -> Int# -> State# d -> (# State# d, MutableByteArray# d #)
unsafeFreezeByteArray# :: MutableByteArray# d -> State# d -> (# State# d, ByteArray# #)
getSizeofMutableByteArray# :: MutableByteArray# d -> State# d -> (# State# d, Int# #)
indexCharArray#, indexWideCharArray# :: ByteArray# -> Int# -> Char#
indexIntArray# :: ByteArray# -> Int# -> Int#
indexWordArray# :: ByteArray# -> Int# -> Word#
indexAddrArray# :: ByteArray# -> Int# -> Addr#
indexFloatArray# :: ByteArray# -> Int# -> Float#
indexDoubleArray# :: ByteArray# -> Int# -> Double#
readCharArray#, readWideCharArray# :: MutableByteArray# d -> Int# -> State# d -> (# State# d, Char# #)
readIntArray# :: MutableByteArray# d -> Int# -> State# d -> (# State# d, Int# #)
readWordArray# :: MutableByteArray# d -> Int# -> State# d -> (# State# d, Word# #)
readAddrArray# :: MutableByteArray# d -> Int# -> State# d -> (# State# d, Addr# #)
readFloatArray# :: MutableByteArray# d -> Int# -> State# d -> (# State# d, Float# #)
readDoubleArray# :: MutableByteArray# d -> Int# -> State# d -> (# State# d, Double# #)
writeCharArray#, writeWideCharArray# :: MutableByteArray# d -> Int# -> Char# -> State# d -> State# d
writeIntArray# :: MutableByteArray# d -> Int# -> Int# -> State# d -> State# d
writeWordArray# :: MutableByteArray# d -> Int# -> Word# -> State# d -> State# d
writeAddrArray# :: MutableByteArray# d -> Int# -> Addr# -> State# d -> State# d
writeFloatArray# :: MutableByteArray# d -> Int# -> Float# -> State# d -> State# d
writeDoubleArray# :: MutableByteArray# d -> Int# -> Double# -> State# d -> State# d
compareByteArrays# :: ByteArray# -> Int# -> ByteArray# -> Int# -> Int# -> Int#
copyByteArray# :: ByteArray# -> Int# -> MutableByteArray# d -> Int# -> Int# -> State# d -> State# d
copyMutableByteArray# :: MutableByteArray# d -> Int# -> MutableByteArray# d -> Int# -> Int# -> State# d -> State# d
copyByteArrayToAddr# :: ByteArray# -> Int# -> Addr# -> Int# -> State# d -> State# d
copyMutableByteArrayToAddr# :: MutableByteArray# d -> Int# -> Addr# -> Int# -> State# d -> State# d
copyAddrToByteArray# :: Addr# -> MutableByteArray# d -> Int# -> Int# -> State# d -> State# d
setByteArray# :: MutableByteArray# d -> Int# -> Int# -> Int# -> State# d -> State# d
plusAddr# :: Addr# -> Int# -> Addr#
minusAddr#, gtAddr#, geAddr#, eqAddr#, neAddr#, ltAddr#, leAddr# :: Addr# -> Addr# -> Int#
remAddr# :: Addr# -> Int# -> Int#
addr2Int# :: Addr# -> Int#
int2Addr# :: Int# -> Addr#
newMutVar# :: a -> State# d -> (# State# d, MutVar# d a #)
readMutVar# :: MutVar# d a -> State# d -> (# State# d, a #)
writeMutVar# :: MutVar# d a -> a -> State# d -> State# d
catch# ::
  (State# RealWorld -> (# State# RealWorld, a #)) -> (b -> State# RealWorld -> (# State# RealWorld, a #)) ->
  State# RealWorld -> (# State# RealWorld, a #)
raiseIO# :: a -> State# RealWorld -> (# State# RealWorld, b #)
retry# :: State# RealWorld -> (# State# RealWorld, a #)
catchRetry# ::
  (State# RealWorld -> (# State# RealWorld, a #)) -> (State# RealWorld -> (# State# RealWorld, a #)) ->
  State# RealWorld -> (# State# RealWorld, a #)
newMVar# :: State# d -> (# State# d, MVar# d a #)
takeMVar#, readMVar# :: MVar# d a -> State# d -> (# State# d, a #)
tryTakeMVar#, tryReadMVar# :: MVar# d a -> State# d -> (# State# d, Int#, a #)
putMVar# :: MVar# d a -> a -> State# d -> State# d
tryPutMVar# :: MVar# d a -> a -> State# d -> (# State# d, Int# #)
isEmptyMVar# :: MVar# d a -> State# d -> (# State# d, Int# #)
yield# :: State# RealWorld -> State# RealWorld
noDuplicate# :: State# d -> State# d
par#, closureSize# :: a -> Int#
seq# :: a -> State# d -> (# State# d, a #)
tagToEnum# :: Int# -> a
anyToAddr# :: a -> State# RealWorld -> (# State# RealWorld, Addr# #)

indexCharOffAddr#, indexWideCharOffAddr# :: Addr# -> Int# -> Char#
indexIntOffAddr# :: Addr# -> Int# -> Int#
indexWordOffAddr# :: Addr# -> Int# -> Word#
indexAddrOffAddr# :: Addr# -> Int# -> Addr#
indexFloatOffAddr# :: Addr# -> Int# -> Float#
indexDoubleOffAddr# :: Addr# -> Int# -> Double#
readCharOffAddr#, readWideCharOffAddr# :: Addr# -> Int# -> State# d -> (# State# d, Char# #)
readIntOffAddr# :: Addr# -> Int# -> State# d -> (# State# d, Int# #)
readWordOffAddr# :: Addr# -> Int# -> State# d -> (# State# d, Word# #)
readAddrOffAddr# :: Addr# -> Int# -> State# d -> (# State# d, Addr# #)
readFloatOffAddr# :: Addr# -> Int# -> State# d -> (# State# d, Float# #)
readDoubleOffAddr# :: Addr# -> Int# -> State# d -> (# State# d, Double# #)
writeCharOffAddr#, writeWideCharOffAddr# :: Addr# -> Int# -> Char# -> State# d -> State# d
writeIntOffAddr# :: Addr# -> Int# -> Int# -> State# d -> State# d
writeWordOffAddr# :: Addr# -> Int# -> Word# -> State# d -> State# d
writeAddrOffAddr# :: Addr# -> Int# -> Addr# -> State# d -> State# d
writeFloatOffAddr# :: Addr# -> Int# -> Float# -> State# d -> State# d
writeDoubleOffAddr# :: Addr# -> Int# -> Double# -> State# d -> State# d
