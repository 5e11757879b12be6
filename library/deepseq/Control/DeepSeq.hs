module Control.DeepSeq where

import Base
import Data.Functor.Identity (Identity (..))
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Word (Word16, Word32, Word64, Word8)
import Numeric.Natural (Natural)

infixl 4 <$!!>

infixr 0 $!!

class NFData1 f where
  liftRnf :: (a -> ()) -> f a -> ()

class NFData2 p where
  liftRnf2 :: (a -> ()) -> (b -> ()) -> p a b -> ()

class NFData a where
  rnf :: a -> ()

rwhnf :: a -> ()
rwhnf !_ = ()

deepseq :: NFData a => a -> b -> b
deepseq value result = rnf value `seq` result

force :: NFData a => a -> a
force value = deepseq value value

($!!) :: NFData a => (a -> b) -> a -> b
function $!! value = deepseq value (function value)

instance NFData () where rnf = rwhnf
instance NFData Bool where rnf = rwhnf
instance NFData Char where rnf = rwhnf
instance NFData Double where rnf = rwhnf
instance NFData Float where rnf = rwhnf
instance NFData Int where rnf = rwhnf
instance NFData Integer where rnf = rwhnf
instance NFData Ordering where rnf = rwhnf
instance NFData Word where rnf = rwhnf
instance NFData (a -> b) where rnf = rwhnf
instance NFData Natural where rnf = rwhnf
instance NFData Int8 where rnf = rwhnf
instance NFData Int16 where rnf = rwhnf
instance NFData Int32 where rnf = rwhnf
instance NFData Int64 where rnf = rwhnf
instance NFData Word8 where rnf = rwhnf
instance NFData Word16 where rnf = rwhnf
instance NFData Word32 where rnf = rwhnf
instance NFData Word64 where rnf = rwhnf

instance NFData a => NFData [a] where
  rnf items = strictEach rnf items

instance NFData a => NFData (Maybe a) where
  rnf optional = maybe () rnf optional

instance (NFData a, NFData b) => NFData (Either a b) where
  rnf choice = either rnf rnf choice

instance (NFData a, NFData b) => NFData (a, b) where
  rnf (a, b) = strict2 (rnf a) (rnf b)

instance (NFData a, NFData b, NFData c) => NFData (a, b, c) where
  rnf (a, b, c) = strict3 (rnf a) (rnf b) (rnf c)

instance (NFData a, NFData b, NFData c, NFData d) => NFData (a, b, c, d) where
  rnf (a, b, c, d) = rnf a `seq` rnf (b, c, d)

instance (NFData a, NFData b, NFData c, NFData d, NFData e) => NFData (a, b, c, d, e) where
  rnf (a, b, c, d, e) = rnf a `seq` rnf (b, c, d, e)

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f) => NFData (a, b, c, d, e, f) where
  rnf (a, b, c, d, e, f) = rnf a `seq` rnf (b, c, d, e, f)

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g) => NFData (a, b, c, d, e, f, g) where
  rnf (a, b, c, d, e, f, g) = rnf a `seq` rnf (b, c, d, e, f, g)

instance NFData a => NFData (NonEmpty a) where
  rnf (item :| rest) = rnf (item : rest)

instance NFData a => NFData (Ratio a) where rnf = rwhnf
instance NFData a => NFData (Identity a) where rnf (Identity value) = rnf value
instance NFData a => NFData (Sum a) where rnf (Sum value) = rnf value
instance NFData a => NFData (Product a) where rnf (Product value) = rnf value
instance NFData Any where rnf = rwhnf

(<$!!>) :: (Monad m, NFData b) => (a -> b) -> m a -> m b
change <$!!> action = action >>= \value -> return $!! change value

rnf1 :: (NFData1 f, NFData a) => f a -> ()
rnf1 values = liftRnf rnf values

rnf2 :: (NFData2 p, NFData a, NFData b) => p a b -> ()
rnf2 values = liftRnf2 rnf rnf values
