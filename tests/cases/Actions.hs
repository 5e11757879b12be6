-- What running an action evaluates. `run` lines are about a call and a run; `expect` lines about the call alone.
{-# LANGUAGE FlexibleContexts, GeneralizedNewtypeDeriving, RankNTypes #-}
module Actions where

import Control.Applicative
import Control.Concurrent
import Control.Concurrent.STM
import Control.Exception
import Control.Monad
import Control.Monad.Cont (ContT, callCC)
import Control.Monad.Except (ExceptT, MonadError, catchError, throwError)
import Control.Monad.IO.Class
import Control.Monad.Reader (MonadReader, Reader, ReaderT, ask, local)
import Control.Monad.ST
import qualified Control.Monad.State.Lazy as Lazy
import Control.Monad.State.Strict (MonadState, StateT, evalState, execState, get, modify, modify', put)
import Control.Monad.Trans.Maybe
import Control.Monad.Writer.Strict (WriterT, tell)
import Data.IORef
import Data.STRef
import System.Exit
import System.IO
import System.IO (hPrint, stderr)
import System.IO.Unsafe
import System.Timeout
import Text.Printf

-- expect announce: -
-- run announce: whnf
announce :: Int -> IO ()
announce n = putStrLn "starting" >> print n

-- An action that never returns is still a value.
-- expect onlyBuilt: -
onlyBuilt :: Int -> ()
onlyBuilt n = print n `seq` ()

-- run whenAsked: whnf -
whenAsked :: Bool -> Int -> IO ()
whenAsked loud n = when loud (print n)

-- run leave: whnf whnf
leave :: Bool -> Int -> IO ()
leave bad n = if bad then exitFailure else print n

-- run serve: -
serve :: Int -> IO ()
serve port = print port >> forever (putStrLn "waiting")

-- run quit: -
quit :: String -> IO ()
quit message = hPutStrLn stderr message >> exitFailure

-- run store: whnf -
store :: IORef Int -> Int -> IO ()
store ref n = writeIORef ref n

-- run add: whnf whnf -
add :: IORef Int -> Int -> Int -> IO ()
add ref now later = modifyIORef' ref (+ now) >> modifyIORef ref (+ later)

-- run wrap: -
wrap :: Int -> IO Int
wrap n = return (n + 1)

-- run unwrap: whnf
unwrap :: Int -> IO ()
unwrap n = wrap n >>= print

-- run printAll: elements spine
printAll :: [Int] -> [Int] -> IO ()
printAll xs ys = mapM_ print xs >> forM_ ys (\_ -> putChar '.')

-- run firstOf: whnf.0
firstOf :: (Int, Int) -> IO ()
firstOf pair = print (fst pair)

-- run shown: -/whnf
shown :: Show a => a -> IO ()
shown value = print value

-- A precision may cut a string to nothing.
-- run formatted: whnf -
formatted :: Int -> String -> IO ()
formatted n name = printf "%d %.0s" n name

-- run twice: whnf
twice :: IO () -> IO ()
twice action = action >> action

-- run rescue: -
rescue :: Int -> IO ()
rescue n = print n `catch` \(ErrorCall _) -> return ()

-- run eitherWay: whnf
eitherWay :: Int -> IO ()
eitherWay n = print n `catch` \(SomeException _) -> print (n + 1)

-- run tidy: whnf whnf -
tidy :: Int -> Int -> Int -> IO ()
tidy a b c = (print a `finally` print b) `onException` print c

-- run guarded: elements whnf
guarded :: FilePath -> Int -> IO ()
guarded path n = bracket (openFile path WriteMode) hClose (\out -> mask (\restore -> restore (hPrint out n)))

-- run elsewhere: -
elsewhere :: Int -> IO ()
elsewhere n = void (forkIO (print n))

-- run limited: whnf -
limited :: Int -> Int -> IO (Maybe ())
limited limit n = timeout limit (print n)

-- run later: -
later :: Int -> IO Int
later n = unsafeInterleaveIO (evaluate n)

-- expect traced: whnf
traced :: Int -> ()
traced n = unsafePerformIO (hPrint stderr n)

-- expect countST: spine
countST :: [Int] -> Int
countST xs = runST (newSTRef 0 >>= \r -> forM_ xs (\_ -> modifySTRef' r (+ 1)) >> readSTRef r)

-- run fallback: whnf -
fallback :: TVar Int -> Int -> STM ()
fallback account n = modifyTVar account (+ n) >> (return () `orElse` check (n > 0))

-- run bump: whnf -
bump :: Int -> Int -> StateT Int IO ()
bump now later = modify' (+ now) >> modify (+ later)

-- expect total: elements whnf
total :: [Int] -> Int -> Int
total xs start = execState (mapM_ (\x -> modify' (+ x)) xs) start

-- expect skipped: - whnf
skipped :: Int -> Int -> Int
skipped a b = Lazy.evalState (Lazy.modify' (+ a) >> return b) 0

-- expect notSkipped: whnf whnf
notSkipped :: Int -> Int -> Int
notSkipped a b = evalState (modify' (+ a) >> return b) 0

-- An early exit is a run that returns.
-- run checked: whnf -
checked :: Bool -> Int -> ExceptT String IO ()
checked ok n = unless ok (throwError "refused") >> liftIO (print n)

-- run recovered: whnf whnf
recovered :: Bool -> Int -> ExceptT String IO ()
recovered ok n = (unless ok (throwError "refused") `catchError` \_ -> return ()) >> liftIO (print n)

-- run escape: whnf -
escape :: Bool -> Int -> ContT () IO ()
escape early n = callCC (\out -> when early (out ()) >> liftIO (print n))

-- The function is the action's own result.
-- run deferred: -
deferred :: Int -> Reader Int (Int -> Int)
deferred n = return (+ n)

type Deep = ReaderT Int (WriterT [Int] (StateT Int (ReaderT Bool (MaybeT IO))))

-- run deep: elements whnf -
deep :: [Int] -> Int -> Int -> Deep ()
deep xs n unused = do
  limit <- ask
  forM_ xs $ \x -> do
    tell [unused]
    local (+ 1) $ do
      held <- get
      put $! held + x
  when (limit > 0) (put 0)
  liftIO (print n)

newtype App a = App (ReaderT Int (StateT Int IO) a)
  deriving (Functor, Applicative, Monad, MonadIO, MonadReader Int, MonadState Int)

-- run afterAny: whnf whnf
afterAny :: App () -> Int -> App ()
afterAny action n = action >> liftIO (print n)

-- run countDown: whnf whnf
countDown :: Int -> Int -> App ()
countDown n final = if n == 0 then put $! final else modify (+ 1) >> countDown (n - 1) final

-- run anywhere: -/whnf
anywhere :: MonadIO m => Int -> m ()
anywhere n = liftIO (print n)

-- run counted: -/whnf
counted :: MonadState Int m => Int -> m ()
counted n = modify' (+ n)

-- run refused: -/whnf -
-- expect refused: - -
refused :: (MonadError String m, MonadIO m) => Bool -> Int -> m ()
refused ok n = unless ok (throwError "refused") >> liftIO (print n)

class MonadIO m => Logs m where
  note :: String -> m ()

-- run noted: - -/whnf
noted :: Logs m => String -> Int -> m ()
noted message n = note message >> liftIO (print n)

newtype Parser a = Parser (String -> Maybe (a, String))

-- expect skip: -
-- run skip: whnf
skip :: Int -> Parser ()
skip n = Parser (\input -> if length input < n then Nothing else Just ((), drop n input))

newtype Continued a = Continued (forall r. String -> r -> (a -> r) -> r)

-- run orElseGive: whnf -
orElseGive :: Continued a -> a -> Continued a
orElseGive (Continued run) value = Continued (\input _ done -> run input (done value) done)
