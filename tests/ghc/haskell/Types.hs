{-# LANGUAGE LambdaCase, TemplateHaskellQuotes #-}
-- GHC's own view of types, so that the tests take nothing but the claims from the analyser.
module Types (typeOf, simple, instantiate, match, substitute, spine, arrows, render) where

import Data.Char (isAlphaNum)
import Data.List (intercalate)
import Data.Maybe (fromMaybe)
import Language.Haskell.TH hiding (match)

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

-- One spelling for each type: no synonyms, kinds or multiplicities.
normal :: Type -> Q Type
normal t = case spine t of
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
typeOf name = reify name >>= \case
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
satisfied constraint = case spine constraint of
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
        let classes = [cls | AppT (ConT cls) (VarT w) <- constraints, w == v]
            suits candidate = and <$> mapM (\cls -> satisfied (AppT (ConT cls) candidate)) classes
            first [] = pure Nothing
            first (c : cs) = suits c >>= \ok -> if ok then pure (Just (v, c)) else first cs
        if null classes
          then pure ((,) v <$> lookup parameters [(0, ConT ''Int), (1, ListT)])
          else mapM normal candidates >>= first >>= maybe (mapM instancesOf classes >>= first . concat) (pure . Just)
  chosen <- sequence <$> mapM choose variables
  case chosen of
    Nothing -> pure Nothing
    Just s -> do
      valid <- and <$> mapM (satisfied . substitute s) constraints
      pure (if valid && simple (substitute s t) then Just (substitute s t) else Nothing)
  where
    instancesOf cls = reify cls >>= \case
      ClassI _ instances -> filter simple <$> mapM normal [atInt t | InstanceD _ _ (AppT _ t) _ <- instances]
      _ -> pure []
    atInt (VarT _) = ConT ''Int
    atInt (AppT f x) = AppT (atInt f) (atInt x)
    atInt t = t

simple :: Type -> Bool
simple = \case
  AppT f x -> simple f && simple x
  ConT _ -> True
  TupleT _ -> True
  t -> t `elem` [ArrowT, ListT]

render :: (Name -> String) -> Type -> String
render spell t = case fmap (map (render spell)) (spine t) of
  (ArrowT, [from, to]) -> "(" ++ from ++ " -> " ++ to ++ ")"
  (ListT, [element]) -> "[" ++ element ++ "]"
  (TupleT _, fields) -> "(" ++ intercalate ", " fields ++ ")"
  (ConT name, []) -> spell name
  (ConT name, arguments) -> "(" ++ unwords (spell name : arguments) ++ ")"
  _ -> filter isAlphaNum (show t)
