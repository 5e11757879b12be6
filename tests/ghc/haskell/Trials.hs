-- Tries to refute claims, and prints a verdict for each.
module Trials (Claim (..), Subject (..), tryAll) where

import Control.Exception (AllocationLimitExceeded (..), SomeException (..), evaluate, fromException, try)
import Control.Monad (when)
import Data.List (intercalate)
import qualified Data.Map as Map
import Data.Maybe (isJust)
import Samples
import System.Exit (ExitCode (..))
import System.IO
import System.Mem (disableAllocationLimit, enableAllocationLimit, setAllocationCounter)
import System.Posix

data Claim = Claim {number :: Int, position :: Int, part :: Part, conditional :: Bool} deriving (Read)

-- A function at one type. Conditional claims speak of the usual instances only.
data Subject = Subject {function :: Sample, typeKey :: Key, usual :: Bool, arity :: Int, claims :: [Claim]}

data Outcome = Returned | Failed | Ran deriving (Eq)

-- A loop inside a compiled library that never allocates cannot be interrupted. So the calls
-- run in a child process under an alarm, and a new child takes over after a subject that hangs.
tryAll :: [(Key, Shape)] -> [Subject] -> IO ()
tryAll _ [] = pure ()
tryAll table subjects = do
  hSetBuffering stdout LineBuffering
  (reading, writing) <- createPipe
  child <- forkProcess $ do
    mapM_ (\s -> fdWrite writing "." >> scheduleAlarm 2 >> trySubject shapes s) subjects
    exitImmediately ExitSuccess
  closeFd writing
  started <- fdToHandle reading >>= hGetContents >>= evaluate . length
  status <- getProcessStatus True False child
  case status of
    Just (Exited ExitSuccess) -> pure ()
    Just (Terminated signal _) | signal == sigALRM -> tryAll table (drop started subjects)
    _ -> fail (text (function (subjects !! (started - 1))) ++ " crashed: " ++ show status)
  where
    shapes = Map.fromList table

trySubject :: Shapes -> Subject -> IO ()
trySubject shapes subject = do
  mapM_ tryClaim applicable
  -- A claim that survives counts for something only if the function can return at all.
  returns <- search (zipWith (defined shapes) keys . split)
  when (isJust returns) (mapM_ (\claim -> report claim "held" "") applicable)
  where
    applicable = [claim | claim <- claims subject, usual subject || not (conditional claim)]
    keys = take (arity subject) (parameters (typeKey subject))
    parameters key = case shapes Map.! key of
      Function from to -> from : parameters to
      _ -> []
    tryClaim claim
      | length keys == arity subject, Just damage <- damaged shapes (part claim) (keys !! position claim) = do
          let argument i key = if i == position claim then damage else defined shapes key
          witness <- search (zipWith3 argument [0 ..] keys . split)
          maybe (report claim "vacuous" "") (report claim "refuted") witness
      | otherwise = report claim "ill-typed" (typeKey subject)
    report claim verdict detail = putStrLn (intercalate "\t" [show (number claim), verdict, detail])
    -- The first call that returns. Calls that run on are costly, so three of them end the search.
    search arguments = go (3 :: Int) (take 60 (split 1))
      where
        go patience (seed : seeds) | patience > 0 = do
          let call = foldl apply (function subject) (arguments seed)
          outcome <- run call
          if outcome == Returned
            then pure (Just (take 400 (text call) ++ " at " ++ typeKey subject))
            else go (if outcome == Ran then patience - 1 else patience) seeds
        go _ _ = pure Nothing

run :: Sample -> IO Outcome
run call = do
  setAllocationCounter 2000000
  result <- try (enableAllocationLimit >> evaluate (value call) >> disableAllocationLimit)
  disableAllocationLimit
  -- What is thrown may itself be undefined.
  either (\(SomeException _) -> Failed) id <$> try (evaluate (classify result))
  where
    classify (Right ()) = Returned
    classify (Left problem) | Just AllocationLimitExceeded <- fromException problem = Ran
    classify (Left _) = Failed
