-- What a program in the extended language starts with, after Preamble.hs.
module Extended where

data Expr a where
  Value :: a -> Expr a
  Number :: !Int -> Expr Int
  Plus :: Num a => Expr a -> Expr a -> Expr a
  Both :: Expr a -> !(Expr b) -> Expr (a, b)
  Choose :: {test :: Expr Bool, yes, no :: Expr a} -> Expr a

evaluate :: Expr a -> a
evaluate (Value a) = a
evaluate (Number n) = n + 1
evaluate (Plus a b) = evaluate a + evaluate b
evaluate (Both a b) = (evaluate a, evaluate b)
evaluate Choose {..} = if evaluate test then evaluate yes else evaluate no

data Tag a where
  IntTag :: Tag Int
  BlindTag :: Tag Blind
  LeftyTag :: Tag Lefty

addAt :: Tag a -> a -> a -> a
addAt IntTag a b = a + b
addAt BlindTag a b = a + b
addAt LeftyTag a b = a + b

data Some = forall a. Sized a => Some a | forall a. Hidden !a (a -> Int)

measure :: Some -> Int
measure (Some a) = size a
measure (Hidden a f) = f a

type Lens s a = forall f. Functor f => (a -> f a) -> s -> f s

first :: Lens (a, b) a
first f (a, b) = (,b) <$> f a

second :: Lens (a, b) b
second f ~(a, b) = (a,) <$> f b

view :: Lens s a -> s -> a
view l s = getConst (l Const s)

over :: Lens s a -> (a -> a) -> s -> s
over l f = runIdentity . l (Identity . f)

newtype Arithmetic = Arithmetic {calculate :: forall n. Num n => n -> n -> n}
data Constant = Constant !(forall n. Num n => n)
newtype Church a = Church (forall r. (a -> r) -> r)

class Combine a b c | a b -> c where
  combine :: a -> b -> c

instance Combine Int Int Int where combine a b = a + b
instance Combine Int Bool Bool where combine _ b = b
instance Combine Bool Int Int where combine a _ = fromEnum a
instance Combine a b c => Combine [a] b [c] where combine as b = [combine a b | a <- as]

class Monad m => Counts s m | m -> s where
  tick :: s -> m s

instance Counts Int Step where tick n = Step (\s -> n `seq` (s, s + 1))
instance Counts Blind Maybe where tick n = Just (n + 1)

newtype Stepper a = Stepper {stepper :: Step a} deriving newtype (Functor, Applicative, Monad, Counts Int)

twice :: (Counts s m, Num s) => s -> m s
twice n = tick n >>= \k -> tick (k + n)

newtype AsInt = AsInt {asInt :: Int} deriving newtype (Num, Sized)
newtype AsLefty = AsLefty {asLefty :: Lefty} deriving (Num) via Lefty
newtype AsWrap a = AsWrap (Wrap a) deriving (Eq) via a
newtype Defaulted = Defaulted Int deriving anyclass (Sized)

class Weighed a where
  weight :: a -> Int
  default weight :: Sized a => a -> Int
  weight = size

instance Weighed Int
instance Weighed Blind
deriving anyclass instance Weighed Bool

data Rose a = Bud | Rose a [Rose a] | Thorn !a (Maybe a) deriving stock (Functor, Foldable, Traversable)
newtype Stateful a = Stateful {stateful :: Int -> (a, Maybe a)} deriving stock (Functor)
data Ghost a = Ghost Int deriving stock (Functor, Foldable, Traversable)

pattern Swapped :: b -> a -> (a, b)
pattern Swapped b a = (a, b)

pattern Loose :: a -> b -> (a, b)
pattern Loose a b <- ~(a, b) where Loose a b = a `seq` (a, b)

pattern Point {across, down} = Pin across down

pattern Any :: a -> a
pattern Any a = a

pattern Forced :: a -> a
pattern Forced a <- !a where Forced a = a

pattern Next :: Int -> Int
pattern Next n <- (subtract 1 -> n) where Next n = n + 1

pattern a :> rest = a : rest

unboxedPair :: a -> b -> (# a, b #)
unboxedPair a b = (# a, b #)

unboxedFirst :: (a, b) -> (# a #)
unboxedFirst (a, _) = (# a #)

ignoreUnboxed :: (# a #) -> b -> b
ignoreUnboxed _ b = b

unboxedMaybe :: Maybe a -> (# (# #) | a #)
unboxedMaybe m = case m of {Nothing -> (# (# #) | #); Just a -> (# | a #)}

foreign import ccall unsafe "labs" magnitude :: Int -> Int
foreign import ccall unsafe "labs" magnitudeLater :: Int -> IO Int
