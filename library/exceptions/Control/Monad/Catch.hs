{-# LANGUAGE ExistentialQuantification, RankNTypes #-}

module Control.Monad.Catch (module Control.Monad.Catch, Exception (..), SomeException (..)) where

import Base
import Control.Exception (Exception (..), SomeException (..))
import Control.Monad.Trans.Class
import qualified Control.Monad.Trans.Cont as Cont
import qualified Control.Monad.Trans.Except as Except
import qualified Control.Monad.Trans.Identity as Identity
import qualified Control.Monad.Trans.Maybe as Maybe
import qualified Control.Monad.Trans.RWS.Lazy as LazyRWS
import qualified Control.Monad.Trans.RWS.Strict as StrictRWS
import qualified Control.Monad.Trans.Reader as Reader
import qualified Control.Monad.Trans.State.Lazy as LazyState
import qualified Control.Monad.Trans.State.Strict as StrictState
import qualified Control.Monad.Trans.Writer.Lazy as LazyWriter
import qualified Control.Monad.Trans.Writer.Strict as StrictWriter

class Monad m => MonadThrow m where
  throwM :: Exception e => e -> m a

class MonadThrow m => MonadCatch m where
  catch :: Exception e => m a -> (e -> m a) -> m a

class MonadCatch m => MonadMask m where
  mask, uninterruptibleMask :: ((forall a. m a -> m a) -> m b) -> m b
  generalBracket :: m a -> (a -> ExitCase b -> m c) -> (a -> m b) -> m (b, c)

data ExitCase a = ExitCaseSuccess a | ExitCaseException SomeException | ExitCaseAbort

data Handler m a = forall e. Exception e => Handler (e -> m a)

catchAll :: MonadCatch m => m a -> (SomeException -> m a) -> m a
catchAll action handler = catch action handler

catchIOError :: MonadCatch m => m a -> (IOError -> m a) -> m a
catchIOError action handler = catch action handler

catchIf :: (MonadCatch m, Exception e) => (e -> Bool) -> m a -> (e -> m a) -> m a
catchIf wanted action handler = catch action (\problem -> if wanted problem then handler problem else throwM problem)

catchJust :: (MonadCatch m, Exception e) => (e -> Maybe b) -> m a -> (b -> m a) -> m a
catchJust select action handler = catch action (\problem -> maybe (throwM problem) handler (select problem))

catches :: (Foldable f, MonadCatch m) => m a -> f (Handler m a) -> m a
catches action _ = catchAll action anything

handle :: (MonadCatch m, Exception e) => (e -> m a) -> m a -> m a
handle handler action = catch action handler

handleAll :: MonadCatch m => (SomeException -> m a) -> m a -> m a
handleAll handler action = catch action handler

handleIOError :: MonadCatch m => (IOError -> m a) -> m a -> m a
handleIOError handler action = catch action handler

handleIf :: (MonadCatch m, Exception e) => (e -> Bool) -> (e -> m a) -> m a -> m a
handleIf wanted handler action = catchIf wanted action handler

handleJust :: (MonadCatch m, Exception e) => (e -> Maybe b) -> (b -> m a) -> m a -> m a
handleJust select handler action = catchJust select action handler

try :: (MonadCatch m, Exception e) => m a -> m (Either e a)
try action = catch (action >>= \value -> return (Right value)) (\problem -> return (Left problem))

tryJust :: (MonadCatch m, Exception e) => (e -> Maybe b) -> m a -> m (Either b a)
tryJust select action = catchJust select (action >>= \value -> return (Right value)) (\found -> return (Left found))

onException :: MonadCatch m => m a -> m b -> m a
onException action after = catchAll action (\problem -> after >> throwM problem)

mask_, uninterruptibleMask_ :: MonadMask m => m a -> m a
mask_ action = mask (\_ -> action)
uninterruptibleMask_ action = uninterruptibleMask (\_ -> action)

bracket, bracketOnError :: MonadMask m => m a -> (a -> m c) -> (a -> m b) -> m b
bracket acquire release use = generalBracket acquire (\resource _ -> release resource) use >>= return . fst
bracketOnError acquire release use = bracket acquire (\resource -> oneOf (return ()) (release resource >> return ())) use

bracket_ :: MonadMask m => m a -> m c -> m b -> m b
bracket_ before after action = bracket before (\_ -> after) (\_ -> action)

finally, onError :: MonadMask m => m a -> m b -> m a
finally action after = bracket_ (return ()) after action
onError action after = bracketOnError (return ()) (\_ -> after) (\_ -> action)

instance MonadThrow IO where throwM _ = abandon
instance MonadThrow STM where throwM _ = STM abandon
instance MonadThrow (ST s) where throwM _ = ST abandon
instance MonadThrow [] where throwM _ = []
instance MonadThrow Maybe where throwM _ = Nothing
instance MonadThrow (Either e) where throwM _ = Left anything

instance MonadCatch IO where catch action handler = action `orIO` handler anything
instance MonadCatch STM where catch action handler = action <|> handler anything

instance MonadMask IO where
  mask use = whenRun (use whenRun)
  uninterruptibleMask use = whenRun (use whenRun)
  generalBracket acquire release use =
    acquire >>= \resource -> use resource >>= \value -> fmap (value,) (release resource (ExitCaseSuccess value))

instance MonadThrow m => MonadThrow (Cont.ContT k m) where
  throwM problem = lift (throwM problem)

instance MonadThrow m => MonadThrow (Except.ExceptT x m) where
  throwM problem = lift (throwM problem)

instance MonadThrow m => MonadThrow (Identity.IdentityT m) where
  throwM problem = lift (throwM problem)

instance MonadThrow m => MonadThrow (Maybe.MaybeT m) where
  throwM problem = lift (throwM problem)

instance MonadThrow m => MonadThrow (Reader.ReaderT x m) where
  throwM problem = lift (throwM problem)

instance MonadThrow m => MonadThrow (LazyState.StateT x m) where
  throwM problem = lift (throwM problem)

instance MonadThrow m => MonadThrow (StrictState.StateT x m) where
  throwM problem = lift (throwM problem)

instance (Monoid x, MonadThrow m) => MonadThrow (LazyWriter.WriterT x m) where
  throwM problem = lift (throwM problem)

instance (Monoid x, MonadThrow m) => MonadThrow (StrictWriter.WriterT x m) where
  throwM problem = lift (throwM problem)

instance (Monoid x, MonadThrow m) => MonadThrow (LazyRWS.RWST y x z m) where
  throwM problem = lift (throwM problem)

instance (Monoid x, MonadThrow m) => MonadThrow (StrictRWS.RWST y x z m) where
  throwM problem = lift (throwM problem)

instance MonadCatch m => MonadCatch (Except.ExceptT x m) where
  catch (Except.ExceptT run) handler = Except.ExceptT (catch run (Except.runExceptT . handler))

instance MonadCatch m => MonadCatch (Identity.IdentityT m) where
  catch action handler = Identity.liftCatch catch action handler

instance MonadCatch m => MonadCatch (Maybe.MaybeT m) where
  catch action handler = Maybe.liftCatch catch action handler

instance MonadCatch m => MonadCatch (Reader.ReaderT x m) where
  catch action handler = Reader.liftCatch catch action handler

instance MonadCatch m => MonadCatch (LazyState.StateT x m) where
  catch action handler = LazyState.liftCatch catch action handler

instance MonadCatch m => MonadCatch (StrictState.StateT x m) where
  catch action handler = StrictState.liftCatch catch action handler

instance (Monoid x, MonadCatch m) => MonadCatch (LazyWriter.WriterT x m) where
  catch action handler = LazyWriter.liftCatch catch action handler

instance (Monoid x, MonadCatch m) => MonadCatch (StrictWriter.WriterT x m) where
  catch action handler = StrictWriter.liftCatch catch action handler

instance (Monoid x, MonadCatch m) => MonadCatch (LazyRWS.RWST y x z m) where
  catch action handler = LazyRWS.liftCatch catch action handler

instance (Monoid x, MonadCatch m) => MonadCatch (StrictRWS.RWST y x z m) where
  catch action handler = StrictRWS.liftCatch catch action handler

instance MonadMask m => MonadMask (Reader.ReaderT x m) where
  mask use = Reader.ReaderT (\setting -> mask (\_ -> Reader.runReaderT (use anything) setting))
  uninterruptibleMask use = Reader.ReaderT (\setting -> uninterruptibleMask (\_ -> Reader.runReaderT (use anything) setting))
  generalBracket (Reader.ReaderT acquire) release use = Reader.ReaderT $ \setting ->
    generalBracket
      (acquire setting)
      (\resource exit -> Reader.runReaderT (release resource exit) setting)
      (\resource -> Reader.runReaderT (use resource) setting)

instance MonadMask m => MonadMask (LazyState.StateT x m) where
  mask use = LazyState.StateT (\before -> mask (\_ -> LazyState.runStateT (use anything) before))
  uninterruptibleMask use = LazyState.StateT (\before -> uninterruptibleMask (\_ -> LazyState.runStateT (use anything) before))
  generalBracket (LazyState.StateT acquire) release use = LazyState.StateT $ \before ->
    generalBracket
      (acquire before)
      (\ ~(resource, _) _ -> LazyState.runStateT (release resource anything) anything)
      (\ ~(resource, middle) -> LazyState.runStateT (use resource) middle)
      >>= \ ~(~(value, _), ~(released, after)) -> return ((value, released), after)

instance MonadMask m => MonadMask (StrictState.StateT x m) where
  mask use = StrictState.StateT (\before -> mask (\_ -> StrictState.runStateT (use anything) before))
  uninterruptibleMask use = StrictState.StateT (\before -> uninterruptibleMask (\_ -> StrictState.runStateT (use anything) before))
  generalBracket (StrictState.StateT acquire) release use = StrictState.StateT $ \before ->
    generalBracket
      (acquire before)
      (\ ~(resource, _) _ -> StrictState.runStateT (release resource anything) anything)
      (\ ~(resource, middle) -> StrictState.runStateT (use resource) middle)
      >>= \ ~(~(value, _), ~(released, after)) -> return ((value, released), after)

instance MonadMask m => MonadMask (Except.ExceptT x m) where
  mask use = Except.ExceptT (mask (\_ -> Except.runExceptT (use anything)))
  uninterruptibleMask use = Except.ExceptT (uninterruptibleMask (\_ -> Except.runExceptT (use anything)))
  generalBracket (Except.ExceptT acquire) release use = Except.ExceptT $
    generalBracket
      acquire
      (\acquired _ -> either (return . Left) (\resource -> Except.runExceptT (release resource anything)) acquired)
      (either (return . Left) (Except.runExceptT . use))
      >>= \(value, released) -> return (liftA2 (flip (,)) released value)
