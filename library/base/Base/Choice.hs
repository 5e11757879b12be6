-- Alternative and MonadPlus, which Control.Applicative, Control.Monad and Data.Foldable share.

infixl 3 <|>

class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a
  some, many :: f a -> f [a]
  some action = liftA2 (:) action (repeatedly action)
  many action = repeatedly action

repeatedly :: Alternative f => f a -> f [a]
repeatedly action = liftA2 (:) action (repeatedly action) <|> pure []

instance Alternative [] where
  empty = []
  (<|>) = (++)

instance Alternative Maybe where
  empty = Nothing
  first <|> second = maybe second Just first

instance Alternative IO where
  empty = abandon
  first <|> second = orIO first second

class (Alternative m, Monad m) => MonadPlus m where
  mzero :: m a
  mplus :: m a -> m a -> m a
  mzero = empty
  mplus first second = first <|> second

instance MonadPlus []

instance MonadPlus Maybe

instance MonadPlus IO
