-- Functors and monads.

infixl 4 <$>, <$, <*>, *>, <*
infixl 1 >>=, >>
infixr 1 =<<

class Functor f where
  fmap :: (a -> b) -> f a -> f b
  (<$) :: a -> f b -> f a
  value <$ shape = fmap (\_ -> value) shape

class Functor f => Applicative f where
  pure :: a -> f a
  (<*>) :: f (a -> b) -> f a -> f b
  liftA2 :: (a -> b -> c) -> f a -> f b -> f c
  (*>) :: f a -> f b -> f b
  (<*) :: f a -> f b -> f a
  functions <*> values = liftA2 id functions values
  liftA2 combine first second = fmap combine first <*> second
  first *> second = (id <$ first) <*> second
  first <* second = liftA2 const first second

class Applicative m => Monad m where
  (>>=) :: m a -> (a -> m b) -> m b
  (>>) :: m a -> m b -> m b
  return :: a -> m a
  first >> second = first >>= \_ -> second
  return value = pure value

class Monad m => MonadFail m where
  fail :: String -> m a

(<$>) :: Functor f => (a -> b) -> f a -> f b
change <$> values = fmap change values

(=<<) :: Monad m => (a -> m b) -> m a -> m b
next =<< action = action >>= next

instance Functor [] where
  fmap = map

instance Applicative [] where
  pure item = [item]
  functions <*> items = functions >>= \function -> map function items
  liftA2 combine firsts seconds = firsts >>= \first -> map (combine first) seconds
  firsts *> seconds = firsts >>= \_ -> seconds

instance Monad [] where
  [] >>= _ = []
  (item : rest) >>= expand = expand item ++ (rest >>= expand)

instance MonadFail [] where
  fail _ = []

instance Functor Maybe where
  fmap change optional = optional >>= \value -> Just (change value)

instance Applicative Maybe where
  pure = Just
  function <*> optional = function >>= \change -> fmap change optional
  first *> second = first >> second

instance Monad Maybe where
  optional >>= next = case optional of
    Just value -> next value
    Nothing -> Nothing

instance MonadFail Maybe where
  fail _ = Nothing

instance Functor (Either e) where
  fmap change choice = choice >>= \value -> Right (change value)

instance Applicative (Either e) where
  pure = Right
  function <*> choice = function >>= \change -> fmap change choice

instance Monad (Either e) where
  choice >>= next = case choice of
    Right value -> next value
    Left problem -> Left problem

instance Functor ((->) r) where
  fmap = (.)

instance Applicative ((->) r) where
  pure = const
  (<*>) function argument input = function input (argument input)

instance Monad ((->) r) where
  (>>=) first next input = next (first input) input

instance Functor ((,) w) where
  fmap change (output, value) = (output, change value)

instance Monoid w => Applicative ((,) w) where
  pure value = (mempty, value)
  (earlier, change) <*> (later, value) = (earlier <> later, change value)

instance Monoid w => Monad ((,) w) where
  (earlier, value) >>= next = case next value of
    (later, result) -> (earlier <> later, result)
