module Text.Parsec.Prim
  ( Consumed (..), Parsec, ParsecT, Reply (..), State (State, stateInput, statePos, stateUser), Stream (..), (<?>),
    (<|>), getInput, getParserState, getPosition, getState, label, labels, lookAhead, many, manyAccum,
    mergeErrorReply, mkPT, modifyState, parse, parseTest, parsecMap, parserBind, parserFail, parserPlus,
    parserReturn, parserZero, putState, runP, runPT, runParsecT, runParser, runParserT, setInput, setParserState,
    setPosition, setState, skipMany, sysUnExpectError, token, tokenPrim, tokenPrimEx, tokens, try, unexpected,
    unknownError, updateParserState, updateState
  )
where

import Base hiding ((<|>), many)
import Data.Functor.Identity (Identity)
import Text.Parsec.Error (ParseError)
import Text.Parsec.Pos (SourceName, SourcePos)

infixr 1 <|>
infix 0 <?>

data Consumed a = Consumed a | Empty !a

type Parsec s u = ParsecT s u Identity

data Reply s u a = Ok a !(State s u) ParseError | Error ParseError

data State s u = State {stateInput :: s, statePos :: !SourcePos, stateUser :: !u}

class Monad m => Stream s m t | s -> t where
  uncons :: s -> m (Maybe (t, s))

-- A parser is a function. Running one runs its first part, and whether the rest runs depends on the input.
newtype ParsecT s u m a = ParsecT (() -> m ())

startingWith :: ParsecT s u m a -> ParsecT s u m b
startingWith (ParsecT first) = ParsecT (\input -> first input)

instance Monad m => Stream [token] m token

instance Functor (ParsecT s u m) where
  fmap _ parser = startingWith parser

instance Applicative (ParsecT s u m) where
  pure _ = anything
  first <*> _ = startingWith first

instance Monad (ParsecT s u m) where
  first >>= _ = startingWith first

instance Alternative (ParsecT s u m) where
  empty = anything
  first <|> _ = startingWith first
  some = anything
  many = anything

instance MonadPlus (ParsecT s u m)

(<|>) :: ParsecT s u m a -> ParsecT s u m a -> ParsecT s u m a
first <|> _ = startingWith first

(<?>) :: ParsecT s u m a -> String -> ParsecT s u m a
parser <?> _ = startingWith parser

label :: ParsecT s u m a -> String -> ParsecT s u m a
label parser _ = startingWith parser

try :: ParsecT s u m a -> ParsecT s u m a
try parser = startingWith parser

mergeErrorReply :: ParseError -> Reply s u a -> Reply s u a
mergeErrorReply _ = strict1

runParsecT :: Monad m => ParsecT s u m a -> State s u -> m (Consumed (m (Reply s u a)))
runParsecT !_ _ = anything

unknownError :: State s u -> ParseError
unknownError = strict1

getInput :: Monad m => ParsecT s u m s
getParserState :: Monad m => ParsecT s u m (State s u)
getPosition :: Monad m => ParsecT s u m SourcePos
getState :: Monad m => ParsecT s u m u
labels :: ParsecT s u m a -> [String] -> ParsecT s u m a
lookAhead :: Stream s m t => ParsecT s u m a -> ParsecT s u m a
many :: ParsecT s u m a -> ParsecT s u m [a]
manyAccum :: (a -> [a] -> [a]) -> ParsecT s u m a -> ParsecT s u m [a]
mkPT :: Monad m => (State s u -> m (Consumed (m (Reply s u a)))) -> ParsecT s u m a
modifyState, updateState :: Monad m => (u -> u) -> ParsecT s u m ()
parse :: Stream s Identity t => Parsec s () a -> SourceName -> s -> Either ParseError a
parseTest :: (Stream s Identity t, Show a) => Parsec s () a -> s -> IO ()
parsecMap :: (a -> b) -> ParsecT s u m a -> ParsecT s u m b
parserBind :: ParsecT s u m a -> (a -> ParsecT s u m b) -> ParsecT s u m b
parserFail :: String -> ParsecT s u m a
parserPlus :: ParsecT s u m a -> ParsecT s u m a -> ParsecT s u m a
parserReturn :: a -> ParsecT s u m a
parserZero :: ParsecT s u m a
putState, setState :: Monad m => u -> ParsecT s u m ()
runP, runParser :: Stream s Identity t => Parsec s u a -> u -> SourceName -> s -> Either ParseError a
runPT, runParserT :: Stream s m t => ParsecT s u m a -> u -> SourceName -> s -> m (Either ParseError a)
setInput :: Monad m => s -> ParsecT s u m ()
setParserState :: Monad m => State s u -> ParsecT s u m (State s u)
setPosition :: Monad m => SourcePos -> ParsecT s u m ()
skipMany :: ParsecT s u m a -> ParsecT s u m ()
sysUnExpectError :: String -> SourcePos -> Reply s u a
token :: Stream s Identity t => (t -> String) -> (t -> SourcePos) -> (t -> Maybe a) -> Parsec s u a
tokenPrim :: Stream s m t => (t -> String) -> (SourcePos -> t -> s -> SourcePos) -> (t -> Maybe a) -> ParsecT s u m a
tokenPrimEx ::
  Stream s m t => (t -> String) -> (SourcePos -> t -> s -> SourcePos) -> Maybe (SourcePos -> t -> s -> u -> u) ->
  (t -> Maybe a) -> ParsecT s u m a
tokens :: (Stream s m t, Eq t) => ([t] -> String) -> (SourcePos -> [t] -> SourcePos) -> [t] -> ParsecT s u m [t]
unexpected :: Stream s m t => String -> ParsecT s u m a
updateParserState :: (State s u -> State s u) -> ParsecT s u m (State s u)
