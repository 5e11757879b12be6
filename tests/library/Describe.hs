{-# LANGUAGE LambdaCase #-}

-- A splice that prints what GHC knows about names, one Python literal a line.
module Describe (describe) where

import Language.Haskell.TH

-- Each line of the file is `value` or `type`, then a qualified name.
describe :: FilePath -> Q Exp
describe path = do
  requests <- map words . lines <$> runIO (readFile path)
  answers <- mapM answer requests
  runIO (mapM_ putStrLn answers)
  pure (AppE (VarE (mkName "return")) (TupE []))

answer :: [String] -> Q String
answer [namespace, written] =
  (if namespace == "type" then lookupTypeName else lookupValueName) written >>= \case
    Nothing -> pure "None"
    Just name -> do
      fixity <- maybe defaultFixity id <$> reifyFixity name
      signature <- reify name >>= maybe (pure "None") (scheme [] []) . typeOf
      pure (tuple [show (show name), describeFixity fixity, signature])

describeFixity :: Fixity -> String
describeFixity (Fixity precedence direction) = tuple [show keyword, show precedence]
  where
    keyword = case direction of InfixL -> "infixl"; InfixR -> "infixr"; InfixN -> "infix"

typeOf :: Info -> Maybe Type
typeOf = \case
  VarI _ found _ -> Just found
  ClassOpI _ found _ -> Just found
  DataConI _ found _ -> Just found
  _ -> Nothing

-- The context and the body, with variables numbered in the order that type applications fill them.
scheme :: [Name] -> [Type] -> Type -> Q String
scheme variables context = \case
  ForallT binders more body -> scheme (variables ++ concatMap specified binders) (context ++ more) body
  body -> do
    constraints <- mapM (term variables []) [c | c@(AppT _ _) <- context]
    (\text -> tuple [tuple constraints, text]) <$> term variables [] body
  where
    specified (PlainTV name SpecifiedSpec) = [name]
    specified (KindedTV name SpecifiedSpec _) = [name]
    specified _ = []

-- A head and its arguments, with synonyms expanded.
term :: [Name] -> [Type] -> Type -> Q String
term variables arguments = \case
  AppT MulArrowT _ -> term variables arguments ArrowT
  AppT function argument -> term variables (argument : arguments) function
  ForallT binders [] inner -> term (variables ++ map bound binders) arguments inner
  SigT inner _ -> term variables arguments inner
  VarT name -> applied (show (length (takeWhile (/= name) variables)))
  ArrowT -> applied (show "->")
  ListT -> applied (show "[]")
  TupleT size -> applied (show ("(" ++ replicate (size - 1) ',' ++ ")"))
  ConT name ->
    reify name >>= \case
      TyConI (TySynD _ binders body) ->
        term variables (drop (length binders) arguments) (substitute (zip (map bound binders) arguments) body)
      _ -> applied (show (nameBase name))
  other -> applied (show (pprint other))
  where
    applied first = tuple . (first :) <$> mapM (term variables []) arguments
    bound :: TyVarBndr flag -> Name
    bound (PlainTV name _) = name
    bound (KindedTV name _ _) = name

substitute :: [(Name, Type)] -> Type -> Type
substitute known = \case
  AppT function argument -> AppT (substitute known function) (substitute known argument)
  VarT name | Just found <- lookup name known -> found
  other -> other

tuple :: [String] -> String
tuple items = "(" ++ concatMap (++ ",") items ++ ")"
