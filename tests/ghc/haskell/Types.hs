{-# LANGUAGE LambdaCase, TemplateHaskellQuotes #-}
-- GHC's own view of types, so that the tests take nothing but the claims from the analyser.
module Types (typeOf, simple, instantiate, instanceTypes, match, substitute, spine, arrows, render) where

import Data.Char (isAlphaNum)
import Data.List (intercalate)
import qualified Data.Map as Map
import Data.Maybe (fromMaybe)
import Data.Typeable (Typeable)
import Language.Haskell.TH hiding (match)
import Language.Haskell.TH.Syntax (getQ, putQ)

type Substitution = [(Name, Type)]

spine :: Type -> (Type, [Type])
spine (AppT f x) = fmap (++ [x]) (spine f)
spine t = (t, [])

arrows :: Type -> ([Type], Type)
arrows (AppT (AppT ArrowT from) to) = let (more, result) = arrows to in (from : more, result)
arrows t = ([], t)

substitute :: Substitution -> Type -> Type
substitute s = \case
  VarT v -> fromMaybe (VarT v) (lookup v s)
  AppT f x -> AppT (substitute s f) (substitute s x)
  t -> t

match :: Type -> Type -> Maybe Substitution
match (VarT v) t = Just [(v, t)]
match (AppT f x) (AppT g y) = (++) <$> match f g <*> match x y
match a b = if a == b then Just [] else Nothing

-- Asking GHC is slow. There is one table for each type of function.
remembered :: (Ord a, Typeable a, Typeable b) => (a -> Q b) -> a -> Q b
remembered ask question = do
  known <- (>>= Map.lookup question) <$> getQ
  flip (`maybe` pure) known $ do
    answer <- ask question
    putQ . Map.insert question answer . fromMaybe Map.empty =<< getQ
    pure answer

-- One spelling for each type: no synonyms, kinds or multiplicities.
normal :: Type -> Q Type
normal = remembered $ \t -> case spine t of
  (MulArrowT, _ : rest) -> applied ArrowT rest
  (SigT inner _, rest) -> normal (foldl AppT inner rest)
  (ConT name, rest)
    | name == tupleTypeName 0 -> pure (TupleT 0)
    | nameBase name == "[]" -> applied ListT rest
    | otherwise -> reify name >>= \case
        TyConI (TySynD _ binders body) ->
          normal (foldl AppT (substitute (zip (map bound binders) rest) body) (drop (length binders) rest))
        _ -> applied (ConT name) rest
  (other, rest) -> applied other rest
  where
    applied f rest = foldl AppT f <$> mapM normal rest

bound :: TyVarBndr flag -> Name
bound (PlainTV v _) = v
bound (KindedTV v _ _) = v

-- The variables with their numbers of parameters, the constraints and the type of a value.
typeOf :: Name -> Q ([(Name, Int)], [Type], Type)
typeOf = remembered $ \name -> reify name >>= \case
  VarI _ t _ -> open t
  ClassOpI _ t _ -> open t
  DataConI _ t _ -> open t
  _ -> pure ([], [], WildCardT) -- a pattern synonym, which is passed over
  where
    open (ForallT binders context body) = do
      (variables, constraints, t) <- open body
      outer <- mapM normal context
      pure ([(bound b, parameters b) | b <- binders] ++ variables, outer ++ constraints, t)
    open t = (,,) [] [] <$> normal t
    parameters (KindedTV _ _ kind) = length (fst (arrows kind))
    parameters _ = 0

satisfied :: Type -> Q Bool
satisfied = remembered $ \constraint -> case spine constraint of
  (ConT cls, arguments) -> recover (pure False) $ reifyInstances cls arguments >>= \case
    InstanceD _ context instanceHead _ : _ -> do
      found <- (`match` constraint) <$> normal instanceHead
      needs <- mapM normal context
      maybe (pure False) (\s -> and <$> mapM (satisfied . substitute s) needs) found
    _ -> pure False
  _ -> pure False

-- The type of a value, with each constrained variable at the first candidate that suits it,
-- or failing that at a type that one of its classes has an instance for.
instantiate :: [Type] -> Name -> Q (Maybe Type)
instantiate candidates name = do
  (variables, constraints, t) <- typeOf name
  let choose (v, parameters) = do
        let own = [c | c <- constraints, (_, VarT w : _) <- [spine c], w == v]
            suits candidate = and <$> mapM (satisfied . atInt . substitute [(v, candidate)]) own
            first [] = pure Nothing
            first (c : cs) = suits c >>= \ok -> if ok then pure (Just (v, c)) else first cs
        if null own
          then pure ((,) v <$> lookup parameters [(0, ConT ''Int), (1, ListT)])
          else mapM normal candidates >>= first >>= maybe (mapM instanceTypes own >>= first . concat) (pure . Just)
  chosen <- sequence <$> mapM choose variables
  case chosen of
    Nothing -> pure Nothing
    Just s -> do
      valid <- and <$> mapM (satisfied . substitute s) constraints
      pure (if valid && simple (substitute s t) then Just (substitute s t) else Nothing)

-- The types for which the class of a constraint has an instance.
instanceTypes :: Type -> Q [Type]
instanceTypes constraint = case spine constraint of
  (ConT cls, _) -> flip remembered cls $ \_ -> reify cls >>= \case
    ClassI _ instances ->
      filter simple . map atInt <$> mapM normal [t | InstanceD _ _ h _ <- instances, (_, t : _) <- [spine h]]
    _ -> pure []
  _ -> pure []

atInt :: Type -> Type
atInt (VarT _) = ConT ''Int
atInt (AppT f x) = AppT (atInt f) (atInt x)
atInt t = t

simple :: Type -> Bool
simple = \case
  AppT f x -> simple f && simple x
  ConT _ -> True
  TupleT _ -> True
  t -> t `elem` [ArrowT, ListT]

render :: Monad m => (Name -> m String) -> Type -> m String
render spell t = traverse (mapM (render spell)) (spine t) >>= \case
  (ArrowT, [from, to]) -> pure ("(" ++ from ++ " -> " ++ to ++ ")")
  (ListT, [element]) -> pure ("[" ++ element ++ "]")
  (TupleT size, fields) | length fields == size -> pure ("(" ++ intercalate ", " fields ++ ")")
  (other, arguments) -> do
    name <- case other of
      ConT name -> spell name
      _ -> spell (mkName (filter isAlphaNum (show other)))
    pure (if null arguments then name else "(" ++ unwords (name : arguments) ++ ")")
