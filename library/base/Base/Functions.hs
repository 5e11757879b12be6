-- Functions, errors, and the small data types.

infixr 9 .
infixr 3 &&
infixr 2 ||
infixr 0 $, $!

data Bool = False | True
  deriving (Eq, Ord, Show, Read, Enum, Bounded, Ix)

data Ordering = LT | EQ | GT
  deriving (Eq, Ord, Show, Read, Enum, Bounded, Ix)

data Maybe a = Nothing | Just a
  deriving (Eq, Ord, Show, Read)

data Either a b = Left a | Right b
  deriving (Eq, Ord, Show, Read)

-- `rep` is GHC's levity variable, which takes the first type application.
error :: forall rep a. [Char] -> a
error _ = failure

errorWithoutStackTrace :: forall rep a. [Char] -> a
errorWithoutStackTrace _ = failure

undefined :: forall rep a. a
undefined = failure

id :: a -> a
id value = value

const :: a -> b -> a
const kept _ = kept

asTypeOf :: a -> a -> a
asTypeOf kept _ = kept

(.) :: (b -> c) -> (a -> b) -> a -> c
(.) outer inner value = outer (inner value)

flip :: (a -> b -> c) -> b -> a -> c
flip function second first = function first second

($) :: forall rep a b. (a -> b) -> a -> b
function $ value = function value

($!) :: forall rep a b. (a -> b) -> a -> b
function $! value = value `seq` function value

until :: (a -> Bool) -> (a -> a) -> a -> a
until done step value = if done value then value else until done step (step value)

otherwise :: Bool
otherwise = True

not :: Bool -> Bool
not condition = if condition then False else True

(&&) :: Bool -> Bool -> Bool
left && right = if left then right else False

(||) :: Bool -> Bool -> Bool
left || right = if left then True else right

maybe :: b -> (a -> b) -> Maybe a -> b
maybe fallback present optional = case optional of
  Just value -> present value
  Nothing -> fallback

either :: (a -> c) -> (b -> c) -> Either a b -> c
either onLeft onRight choice = case choice of
  Left value -> onLeft value
  Right value -> onRight value

fst :: (a, b) -> a
fst (first, _) = first

snd :: (a, b) -> b
snd (_, second) = second

curry :: ((a, b) -> c) -> a -> b -> c
curry function first second = function (first, second)

uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry function ~(first, second) = function first second
