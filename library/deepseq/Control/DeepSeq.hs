module Control.DeepSeq where

import Base

infixr 0 $!!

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
