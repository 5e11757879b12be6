{-# LANGUAGE CPP, LambdaCase #-}

-- Prints what GHC knows of the modules named on standard input: one JSON array a line, led by its kind.
module Describe (describe) where

import Control.Monad (forM, forM_)
import Control.Monad.IO.Class (liftIO)
import Data.Containers.ListUtils (nubOrdOn)
import Data.List (intercalate)
import GHC
import GHC.Core.ConLike (ConLike (RealDataCon))
import GHC.Core.DataCon (dataConImplBangs, dataConOrigArgTys, dataConWrapId, isBanged)
import GHC.Core.InstEnv (instEnvElts, instanceHead)
import GHC.Core.TyCo.Rep
import GHC.Core.Type (expandTypeSynonyms, filterOutInvisibleTypes, isPredTy, mightBeUnliftedType, tyConAppTyCon_maybe)
import GHC.Driver.Session (gopt_unset)
import GHC.Types.Demand
import GHC.Types.Id hiding (Id)
import GHC.Types.Name (getOccString, isValName, occName)
import GHC.Types.Var
#if __GLASGOW_HASKELL__ >= 902
import GHC.Driver.Env (hscEPS)
import GHC.Types.Fixity
import GHC.Unit.External (eps_inst_env)
import GHC.Unit.Module.ModIface (mi_fix)
#else
import GHC.Driver.Types (eps_inst_env, hscEPS, mi_fix)
import GHC.Types.Basic
#endif

describe :: FilePath -> IO ()
describe libraryFolder = do
  modules <- lines <$> getContents
  runGhc (Just libraryFolder) $ do
    _ <- getSessionDynFlags >>= setSessionDynFlags . (`gopt_unset` Opt_IgnoreInterfacePragmas)
    exported <- forM modules $ \spelling -> do
      ~(Just info) <- findModule (mkModuleName spelling) Nothing >>= getModuleInfo
      row [show "module", show spelling, list (map original (modInfoExports info))]
      pure (modInfoExports info)
    forM_ (nubOrdOn original (concat exported)) $ \name -> do
      fixity <- fixityOf name
      lookupName name >>= mapM_ (\thing -> row (show "entity" : original name : fixity : details thing))
    instances <- getSession >>= fmap (instEnvElts . eps_inst_env) . liftIO . hscEPS
    forM_ (map instanceHead instances) $ \(_, cls, arguments) ->
      row [show "instance", original (getName cls), list (map outermost arguments)]
  where
    outermost = maybe "null" (original . getName) . tyConAppTyCon_maybe

row :: [String] -> Ghc ()
row = liftIO . putStrLn . list

list :: [String] -> String
list items = "[" ++ intercalate "," items ++ "]"

boolean :: Bool -> String
boolean truth = if truth then "true" else "false"

-- Which arguments GHC has proved strict. Dictionaries count, and so does an action's state token.
demands :: Id -> [Bool]
#if __GLASGOW_HASKELL__ >= 904
demands = map isStrUsedDmd . fst . splitDmdSig . idDmdSig
#else
demands = map isStrictDmd . fst . splitStrictSig . idStrictness
#endif

-- The namespace, the defining module and the name.
original :: Name -> String
original name = list (map show [namespace, moduleNameString (moduleName (nameModule name)), getOccString name])
  where
    namespace = if isValName name then "value" else "type"

fixityOf :: Name -> Ghc String
fixityOf name = do
  interface <- (>>= modInfoIface) <$> getModuleInfo (nameModule name)
  pure (maybe "null" (\found -> written (mi_fix found (occName name))) interface)
  where
    written (Fixity _ precedence direction) = list [show (keyword direction), show precedence]
    keyword = \case InfixL -> "infixl"; InfixR -> "infixr"; InfixN -> "infix"

-- Its form; then its type and demands if it is a value, or its constructors with the strictness of each field.
details :: TyThing -> [String]
details = \case
  AnId value -> [show "value", term (expandTypeSynonyms (idType value)), list (map boolean (demands value))]
  ATyCon declared -> [show (form declared), list (map constructor (tyConDataCons declared))]
  AConLike (RealDataCon made) -> [show "constructor", term (expandTypeSynonyms (idType (dataConWrapId made)))]
  _ -> [show "pattern", "null"]
  where
    constructor made = list [show (getOccString made), list (zipWith strict (dataConImplBangs made) (fields made))]
    fields = map scaledThing . dataConOrigArgTys
    strict bang field = boolean (isBanged bang || mightBeUnliftedType field)
    form declared
      | isClassTyCon declared = "class"
      | isNewTyCon declared = "newtype"
      | isTypeSynonymTyCon declared = "synonym"
      | isFamilyTyCon declared = "family"
      | otherwise = "data"

term :: Type -> String
term = \case
  TyVarTy variable -> list [show "variable", identity variable]
  AppTy function argument -> list [show "apply", term function, term argument]
  TyConApp declared _ | isTypeFamilyTyCon declared -> list [show "name", show "unknown"]
  TyConApp declared arguments ->
    list (show "name" : show (getOccString declared) : map term (filterOutInvisibleTypes declared arguments))
  ForAllTy (Bndr variable flag) body ->
    list [show (if flag == Inferred then "inferred" else "forall"), identity variable, term body]
  FunTy {ft_arg = from, ft_res = to} -> list [show (if isPredTy from then "=>" else "->"), term from, term to]
  CastTy inner _ -> term inner
  _ -> list [show "name", show "literal"]
  where
    identity = show . show . varUnique
