-- What IO, ST and STM have in common. An action is a box around the outcome of running it, and the outcome
-- is undefined when no run returns. So `print undefined` is a value, although `undefined :: IO ()` is not.
-- Only this file looks into the box.

data IO a = Action (Outcome a)

data Outcome a = Returns a

outcome :: IO a -> Outcome a
outcome (Action result) = result

returnIO :: a -> IO a
returnIO value = Action (Returns value)

bindIO :: IO a -> (a -> IO b) -> IO b
bindIO first next = Action (case first of Action (Returns value) -> outcome (next value))

thenIO :: IO a -> IO b -> IO b
thenIO first second = Action (case first of Action (Returns _) -> outcome second)

-- Puts off evaluating an action until it is run.
whenRun :: IO a -> IO a
whenRun action = Action (outcome action)

-- The first action may be given up at any point, and then the second runs instead.
orIO :: IO a -> IO a -> IO a
orIO first second = Action (oneOf (outcome first) (outcome second))

-- Starts an action, and does not wait for it.
spawn :: IO a -> IO ()
spawn _ = returnIO ()

perform :: IO a -> a
perform (Action (Returns value)) = value

-- Throws, exits or retries.
abandon :: IO a
abandon = whenRun failure

-- Gives the exception, if there is one.
attempt :: IO a -> IO (Either e a)
attempt action = fmap Right action `orIO` returnIO (Left anything)

-- When run, these evaluate their arguments, then do anything.
action1 :: a -> IO r
action1 first = whenRun (strict1 first)

action2 :: a -> b -> IO r
action2 first second = whenRun (strict2 first second)

action3 :: a -> b -> c -> IO r
action3 first second third = whenRun (strict3 first second third)

-- A mutable cell. It holds whatever it is given, evaluated or not.
data Reference a

newReference :: a -> IO (Reference a)
newReference _ = anything

readReference :: Reference a -> IO a
readReference reference = action1 reference

writeReference :: Reference a -> a -> IO ()
writeReference reference _ = action1 reference

modifyReference, modifyReference' :: Reference a -> (a -> a) -> IO ()
modifyReference reference change = readReference reference `bindIO` \old -> writeReference reference (change old)
modifyReference' reference change =
  readReference reference `bindIO` \old -> let !new = change old in writeReference reference new

instance Functor IO where
  fmap change action = bindIO action (\value -> returnIO (change value))

instance Applicative IO where
  pure value = returnIO value
  functions <*> values = bindIO functions (\function -> fmap function values)
  liftA2 combine first second = bindIO first (\value -> fmap (combine value) second)
  first *> second = thenIO first second

instance Monad IO where
  first >>= next = bindIO first next
  first >> second = thenIO first second
  return value = returnIO value

instance MonadFail IO where
  fail _ = abandon

instance Semigroup a => Semigroup (IO a) where
  first <> second = liftA2 (<>) first second

instance Monoid a => Monoid (IO a) where
  mempty = returnIO mempty

newtype ST s a = ST (IO a)
  deriving newtype (Functor, Applicative, Monad, MonadFail, Semigroup, Monoid)

data RealWorld

-- A transaction that retries does not return, and `orElse` is a handler like any other.
newtype STM a = STM (IO a)
  deriving newtype (Functor, Applicative, Monad, Alternative, MonadPlus)

newtype TVar a = TVar (Reference a)

instance Eq (TVar a) where (==) = strict2

data ThreadId

instance Eq ThreadId where (==) = strict2
instance Ord ThreadId where compare = strict2
instance Show ThreadId where showsPrec = anything
