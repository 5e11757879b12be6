module Language.Haskell.TH
  ( module Language.Haskell.TH.Lib, AnnLookup (..), AnnTarget (..), Arity, Bang (..), BangType, Body (..),
    Callconv (..), Clause (..), Con, Cxt, Dec (..), DecidedStrictness (..), Exp (..), Extension, FamilyResultSig,
    FieldExp, FieldPat, Fixity (..), FixityDirection (..), Foreign (..), FunDep (..), Guard (..), Info (..),
    InjectivityAnn (..), Inline (..), InstanceDec, Kind, Lit (..), Loc (..), Match (..), ModuleInfo (..), Name,
    NameSpace, ParentName, Pat (..), PatSynArgs (..), PatSynDir (..), PatSynType, Phases (..), Ppr, Pragma (..),
    Pred, Q, Quote (..), Range (..), Role (..), RuleBndr (..), RuleMatch (..), Safety (..), SourceStrictness (..),
    SourceUnpackedness (..), Stmt (..), Strict, SumAlt, SumArity, TyLit (..), TySynEqn, Type (..), TypeFamilyHead,
    Unlifted, VarBangType, defaultFixity, extsEnabled, infixC, infixE, infixLD, infixND, infixP, infixPatSyn,
    infixRD, infixT, isExtEnabled, isInstance, location, lookupTypeName, lookupValueName, maxPrecedence, mkName,
    nameBase, nameModule, namePackage, nameSpace, pprint, recover, reify, reifyAnnotations, reifyConStrictness,
    reifyFixity, reifyInstances, reifyModule, reifyRoles, reifyType, report, reportError, reportWarning, runIO,
    runQ, tupleDataName, tupleTypeName, uInfixP, uInfixT, unboxedSumDataName, unboxedSumTypeName,
    unboxedTupleDataName, unboxedTupleTypeName
  )
where

import Language.Haskell.TH.Lib
import Language.Haskell.TH.Ppr (Ppr, pprint)
import Language.Haskell.TH.Syntax (AnnLookup (..), AnnTarget (..), Arity, Bang (..), BangType, Body (..),
    Callconv (..), Clause (..), Con, Cxt, Dec (..), DecidedStrictness (..), Exp (..), Extension, FamilyResultSig,
    FieldExp, FieldPat, Fixity (..), FixityDirection (..), Foreign (..), FunDep (..), Guard (..), Info (..),
    InjectivityAnn (..), Inline (..), InstanceDec, Kind, Lit (..), Loc (..), Match (..), ModuleInfo (..), Name,
    NameSpace, ParentName, Pat (..), PatSynArgs (..), PatSynDir (..), PatSynType, Phases (..), Pragma (..), Pred, Q,
    Quote (..), Range (..), Role (..), RuleBndr (..), RuleMatch (..), Safety (..), SourceStrictness (..),
    SourceUnpackedness (..), Stmt (..), Strict, SumAlt, SumArity, TyLit (..), TySynEqn, Type (..), TypeFamilyHead,
    Unlifted, VarBangType, defaultFixity, extsEnabled, isExtEnabled, isInstance, location, lookupTypeName,
    lookupValueName, maxPrecedence, mkName, nameBase, nameModule, namePackage, nameSpace, recover, reify,
    reifyAnnotations, reifyConStrictness, reifyFixity, reifyInstances, reifyModule, reifyRoles, reifyType, report,
    reportError, reportWarning, runIO, runQ, tupleDataName, tupleTypeName, unboxedSumDataName, unboxedSumTypeName,
    unboxedTupleDataName, unboxedTupleTypeName)
