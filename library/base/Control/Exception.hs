module Control.Exception
  ( Exception (..), SomeException, IOException, throw, throwIO, ioError, assert, evaluate,
    catch, handle, try, bracket, bracket_, finally, onException
  )
where

import Base

data SomeException

instance Show SomeException

class Show e => Exception e where
  toException :: e -> SomeException
  fromException :: SomeException -> Maybe e
  displayException :: e -> String

instance Exception SomeException

instance Exception IOException

throw :: forall rep a e. Exception e => e -> a
throw _ = failure

-- Optimised builds skip the check.
assert :: Bool -> a -> a
assert _ value = value

throwIO :: Exception e => e -> IO a
evaluate :: a -> IO a
catch :: Exception e => IO a -> (e -> IO a) -> IO a
handle :: Exception e => (e -> IO a) -> IO a -> IO a
try :: Exception e => IO a -> IO (Either e a)
bracket :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracket_ :: IO a -> IO b -> IO c -> IO c
finally, onException :: IO a -> IO b -> IO a
