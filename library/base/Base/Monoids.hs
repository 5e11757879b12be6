-- Semigroups and monoids, with the wrappers that Foldable's defaults need.

infixr 6 <>

class Semigroup a where
  (<>) :: a -> a -> a
  sconcat :: NonEmpty a -> a
  stimes :: Integral b => b -> a -> a
  sconcat = anything
  stimes = anything

class Semigroup a => Monoid a where
  mempty :: a
  mappend :: a -> a -> a
  mconcat :: [a] -> a
  mappend left right = left <> right
  mconcat parts = foldr mappend mempty parts

instance Semigroup [a] where
  (<>) = (++)

instance Monoid [a] where
  mempty = []

instance Semigroup Ordering where
  first <> second = case first of
    EQ -> second
    LT -> LT
    GT -> GT

instance Monoid Ordering where
  mempty = EQ

instance Semigroup a => Semigroup (Maybe a) where
  Nothing <> other = other
  Just left <> other = case other of
    Nothing -> Just left
    Just right -> Just (left <> right)

instance Semigroup a => Monoid (Maybe a) where
  mempty = Nothing

instance Semigroup (Either a b) where
  first <> second = either (const second) Right first

instance Semigroup b => Semigroup (a -> b) where
  (<>) left right input = left input <> right input

instance Monoid b => Monoid (a -> b) where
  mempty _ = mempty
  mconcat functions input = let parts = map ($ input) functions in oneOf (foldr (<>) mempty parts) (mconcat parts)

instance Semigroup () where
  _ <> _ = ()

instance Monoid () where
  mempty = ()
  mconcat _ = ()

instance (Semigroup a, Semigroup b) => Semigroup (a, b) where
  (a, b) <> (y, z) = (a <> y, b <> z)

instance (Monoid a, Monoid b) => Monoid (a, b) where
  mempty = (mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c) => Semigroup (a, b, c) where
  (a, b, c) <> (x, y, z) = (a <> x, b <> y, c <> z)

instance (Monoid a, Monoid b, Monoid c) => Monoid (a, b, c) where
  mempty = (mempty, mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c, Semigroup d) => Semigroup (a, b, c, d) where
  (a, b, c, d) <> (w, x, y, z) = (a <> w, b <> x, c <> y, d <> z)

instance (Monoid a, Monoid b, Monoid c, Monoid d) => Monoid (a, b, c, d) where
  mempty = (mempty, mempty, mempty, mempty)

newtype Endo a = Endo {appEndo :: a -> a}

instance Semigroup (Endo a) where
  Endo outer <> Endo inner = Endo (outer . inner)

instance Monoid (Endo a) where
  mempty = Endo id
  -- GHC's compiled version looks at the list only once the function is applied.
  mconcat parts = Endo (\value -> foldr appEndo value parts)

newtype Dual a = Dual {getDual :: a}
  deriving (Eq, Ord, Show, Read, Bounded)

instance Semigroup a => Semigroup (Dual a) where
  Dual left <> Dual right = Dual (right <> left)

instance Monoid a => Monoid (Dual a) where
  mempty = Dual mempty

newtype Any = Any {getAny :: Bool}
  deriving (Eq, Ord, Show, Read, Bounded)

instance Semigroup Any where
  Any left <> Any right = Any (left || right)

instance Monoid Any where
  mempty = Any False

newtype Sum a = Sum {getSum :: a}
  deriving (Eq, Ord, Show, Read, Bounded, Functor)
  deriving newtype (Num)

instance Num a => Semigroup (Sum a) where
  Sum left <> Sum right = Sum (left + right)

instance Num a => Monoid (Sum a) where
  mempty = Sum 0

newtype Product a = Product {getProduct :: a}
  deriving (Eq, Ord, Show, Read, Bounded, Functor)
  deriving newtype (Num)

instance Num a => Semigroup (Product a) where
  Product left <> Product right = Product (left * right)

instance Num a => Monoid (Product a) where
  mempty = Product 1
