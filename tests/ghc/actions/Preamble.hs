{-# LANGUAGE BangPatterns, DerivingStrategies, FlexibleContexts, FlexibleInstances, GeneralizedNewtypeDeriving,
             ScopedTypeVariables, StandaloneDeriving #-}
module Subject where

import Control.Applicative
import Control.Concurrent
import Control.Concurrent.STM
import Control.Exception
import Control.Monad
import qualified Control.Monad.Catch as Catch
import Control.Monad.Cont.Class
import Control.Monad.Error.Class
import Control.Monad.IO.Class
import Control.Monad.Reader.Class
import Control.Monad.ST
import Control.Monad.ST.Unsafe
import Control.Monad.State.Class
import Control.Monad.Trans.Class
import Control.Monad.Trans.Cont (ContT (..), evalContT)
import Control.Monad.Trans.Except (ExceptT (..), runExceptT)
import Control.Monad.Trans.Maybe (MaybeT (..))
import qualified Control.Monad.Trans.RWS.Lazy as LazyRWS
import qualified Control.Monad.Trans.RWS.Strict as StrictRWS
import Control.Monad.Trans.Reader (ReaderT (..))
import qualified Control.Monad.Trans.State.Lazy as LazyState
import qualified Control.Monad.Trans.State.Strict as StrictState
import qualified Control.Monad.Trans.Writer.Lazy as LazyWriter
import qualified Control.Monad.Trans.Writer.Strict as StrictWriter
import Control.Monad.Writer.Class
import Data.Foldable
import Data.Functor.Identity
import Data.IORef
import Data.STRef
import qualified Runs
import System.Exit
import System.IO.Unsafe
import System.Timeout
import Text.Printf

newtype App a = App (ReaderT Int (StrictState.StateT Int (ExceptT Int IO)) a)
  deriving newtype (Functor, Applicative, Monad, MonadIO, MonadReader Int, MonadState Int, MonadError Int)

newtype Parser a = Parser {parse :: [Int] -> Maybe (a, [Int])}

instance Functor Parser where
  fmap = liftM

instance Applicative Parser where
  pure value = Parser (\input -> Just (value, input))
  (<*>) = ap

instance Monad Parser where
  first >>= next = Parser $ \input -> case parse first input of
    Nothing -> Nothing
    Just (value, rest) -> parse (next value) rest

instance Alternative Parser where
  empty = Parser (const Nothing)
  first <|> second = Parser (\input -> parse first input <|> parse second input)

instance MonadPlus Parser

satisfy :: (Int -> Bool) -> Parser Int
satisfy wanted = Parser $ \input -> case input of
  item : rest | wanted item -> Just (item, rest)
  _ -> Nothing

class Monad m => Logs m where
  note :: Int -> m ()

instance Logs IO where
  note _ = return ()

instance Logs Maybe where
  note _ = Nothing

recover :: IO a -> SomeException -> IO a
recover action _ = action

transact :: STM a -> IO a
transact action = atomically (action `orElse` throwSTM Deadlock)
