{-# LANGUAGE CPP #-}
module Data.Bits
  ( Bits (..), FiniteBits (..), bitDefault, popCountDefault, testBitDefault, toIntegralSized,
#if __GLASGOW_HASKELL__ > 900
    (!<<.), (!>>.), (.<<.), (.>>.), (.^.), oneBits,
#endif
  )
where

import Base

infixl 8 !<<., !>>., .<<., .>>.
infixl 6 .^.

infixl 8 `shift`, `shiftL`, `shiftR`, `rotate`, `rotateL`, `rotateR`
infixl 7 .&.
infixl 6 `xor`
infixl 5 .|.

class Eq a => Bits a where
  (.&.), (.|.), xor :: a -> a -> a
  complement :: a -> a
  shift, shiftL, shiftR, unsafeShiftL, unsafeShiftR, rotate, rotateL, rotateR :: a -> Int -> a
  zeroBits :: a
  bit :: Int -> a
  setBit, clearBit, complementBit :: a -> Int -> a
  testBit :: a -> Int -> Bool
  bitSizeMaybe :: a -> Maybe Int
  bitSize, popCount :: a -> Int
  isSigned :: a -> Bool
  zeroBits = clearBit (bit 0) 0
  shift bits places
    | places < 0 = shiftR bits (negate places)
    | places > 0 = shiftL bits places
    | otherwise = bits
  rotate bits places
    | places < 0 = rotateR bits (negate places)
    | places > 0 = rotateL bits places
    | otherwise = bits
  shiftL bits places = shift bits places
  shiftR bits places = shift bits (negate places)
  unsafeShiftL bits places = shiftL bits places
  unsafeShiftR bits places = shiftR bits places
  rotateL bits places = rotate bits places
  rotateR bits places = rotate bits (negate places)
  setBit bits place = bits .|. bit place
  clearBit bits place = bits .&. complement (bit place)
  complementBit bits place = xor bits (bit place)

class Bits b => FiniteBits b where
  finiteBitSize, countLeadingZeros, countTrailingZeros :: b -> Int

instance Bits Int where
  (.&.) = remaining
  (.|.) = strict2
  xor = strict2
  shift = strict2
  shiftL = scaling
  shiftR = dividing
  unsafeShiftL = strict2
  unsafeShiftR = dividing
  rotate = strict2
  rotateL = strict2
  rotateR = strict2
  setBit = strict2
  clearBit = strict2
  complementBit = strict2
  testBit = strict2
  complement = strict1
  bit = strict1
  popCount = strict1
  zeroBits = anything
  bitSizeMaybe = anything
  bitSize = anything
  isSigned = anything

instance FiniteBits Int where
  finiteBitSize = anything
  countLeadingZeros = strict1
  countTrailingZeros = strict1

deriving newtype instance Bits Word

deriving newtype instance FiniteBits Word

-- GHC 9.0 does not look at the right of `0 .&.` or of `-1 .|.`.
instance Bits Integer where
  left .&. _ = strict1 left
  left .|. _ = strict1 left
  xor = strict2
  shift = strict2
  shiftL = scaling
  shiftR = dividing
  unsafeShiftL = strict2
  unsafeShiftR = dividing
  rotate = strict2
  rotateL = strict2
  rotateR = strict2
  setBit bits _ = strict1 bits
  clearBit bits _ = strict1 bits
  complementBit = strict2
  testBit = strict2
  complement = strict1
  bit = strict1
  popCount = strict1
  zeroBits = anything
  bitSizeMaybe = anything
  bitSize = anything
  isSigned = anything

bitDefault :: (Bits a, Num a) => Int -> a
popCountDefault :: (Bits a, Num a) => a -> Int
testBitDefault :: (Bits a, Num a) => a -> Int -> Bool
toIntegralSized :: (Integral a, Integral b, Bits a, Bits b) => a -> Maybe b

(.^.) :: Bits a => a -> a -> a
left .^. right = xor left right

(.<<.), (.>>.) :: Bits a => a -> Int -> a
bits .<<. places = shiftL bits places
bits .>>. places = shiftR bits places

(!<<.), (!>>.) :: Bits a => a -> Int -> a
oneBits :: FiniteBits a => a
