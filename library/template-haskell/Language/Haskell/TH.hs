{-# LANGUAGE RankNTypes #-}
module Language.Haskell.TH
  ( module Language.Haskell.TH, AnnLookup (..), AnnTarget (..), Arity, Bang (..), BangQ, BangType, BangTypeQ,
    Body (..), BodyQ, Callconv (..), Clause (..), ClauseQ, Con, ConQ, Cxt, CxtQ, Dec (..), DecQ,
    DecidedStrictness (..), DecsQ, DerivClause (..), DerivClauseQ, DerivStrategy (..), DerivStrategyQ, Exp (..),
    ExpQ, Extension, FamilyResultSig, FamilyResultSigQ, FieldExp, FieldExpQ, FieldPat, FieldPatQ, Fixity (..),
    FixityDirection (..), Foreign (..), FunDep (..), Guard (..), GuardQ, Info (..), InfoQ, InjectivityAnn (..),
    Inline (..), InstanceDec, Kind, KindQ, Lit (..), Loc (..), Match (..), MatchQ, ModuleInfo (..), Name, NameSpace,
    Overlap (..), ParentName, Pat (..), PatQ, PatSynArgs (..), PatSynArgsQ, PatSynDir (..), PatSynDirQ, PatSynType,
    Phases (..), Ppr, Pragma (..), Pred, PredQ, Q, Quote (..), Range (..), RangeQ, Role (..), RuleBndr (..),
    RuleBndrQ, RuleMatch (..), Safety (..), SourceStrictness (..), SourceStrictnessQ, SourceUnpackedness (..),
    SourceUnpackednessQ, Stmt (..), StmtQ, Strict, StrictTypeQ, SumAlt, SumArity, TyLit (..), TyLitQ, TySynEqn,
    TySynEqnQ, Type (..), TypeFamilyHead, TypeQ, Unlifted, VarBangType, VarBangTypeQ, VarStrictTypeQ,
    anyclassStrategy, appE, appK, appKindT, appT, appTypeE, appsE, arithSeqE, arrowK, arrowT, asP, bang, bangP,
    bangType, bindS, bytesPrimL, cApi, cCall, caseE, charL, charPrimL, classP, clause, compE, conE, conK, conT,
    condE, constraintK, cxt, dataInstD, defaultFixity, defaultSigD, derivClause, doE, doublePrimL, dyn, equalP,
    equalityT, explBidir, extsEnabled, fieldExp, fieldPat, floatPrimL, forImpD, fromE, fromR, fromThenE, fromThenR,
    fromThenToE, fromThenToR, fromToE, fromToR, funD, funDep, gadtC, guardedB, implBidir, implicitParamBindD,
    implicitParamT, implicitParamVarE, inferR, infixApp, infixC, infixE, infixLD, infixND, infixP, infixPatSyn,
    infixRD, infixT, injectivityAnn, instanceD, instanceWithOverlapD, intPrimL, integerL, interruptible,
    isExtEnabled, isInstance, isStrict, javaScript, kiSigD, kindSig, labelE, lam1E, lamCaseE, lamE, letE, letS,
    listE, listK, listP, listT, litE, litP, litT, location, lookupTypeName, lookupValueName, match, maxPrecedence,
    mdoE, mkBytes, mkName, moduleAnnotation, mulArrowT, multiIfE, nameBase, nameModule, namePackage, nameSpace,
    newtypeInstD, newtypeStrategy, noBindS, noSig, noSourceStrictness, noSourceUnpackedness, nominalR, normalB,
    normalC, normalG, normalGE, notStrict, numTyLit, parS, parensE, parensP, parensT, patG, patGE, patSynD,
    patSynSigD, phantomR, pprint, pragAnnD, pragCompleteD, pragInlD, pragLineD, pragRuleD, pragSpecD, pragSpecInlD,
    pragSpecInstD, prefixPatSyn, prim, promotedConsT, promotedNilT, promotedT, promotedTupleT, rationalL, recC,
    recConE, recGadtC, recP, recS, recUpdE, recordPatSyn, recover, reify, reifyAnnotations, reifyConStrictness,
    reifyFixity, reifyInstances, reifyModule, reifyRoles, reifyType, report, reportError, reportWarning,
    representationalR, roleAnnotD, ruleVar, runIO, runQ, safe, sectionL, sectionR, sigD, sigE, sigP, sigT,
    sourceLazy, sourceNoUnpack, sourceStrict, sourceUnpack, standaloneDerivD, standaloneDerivWithStrategyD, starK,
    staticE, stdCall, stockStrategy, strTyLit, strictType, stringE, stringL, stringPrimL, thisModule, tildeP, tupE,
    tupP, tupleDataName, tupleK, tupleT, tupleTypeName, tySynInstD, typeAnnotation, typedRuleVar, uInfixE, uInfixP,
    uInfixT, unboundVarE, unboxedSumDataName, unboxedSumE, unboxedSumP, unboxedSumT, unboxedSumTypeName,
    unboxedTupE, unboxedTupP, unboxedTupleDataName, unboxedTupleT, unboxedTupleTypeName, unidir, unpacked, unsafe,
    valD, valueAnnotation, varBangType, varE, varK, varP, varStrictType, varT, viaStrategy, viewP, wildCardT, wildP,
    wordPrimL
  )
where

import Base
import Language.Haskell.TH.Lib (BangQ, BangTypeQ, BodyQ, ClauseQ, ConQ, CxtQ, DecQ, DecsQ, DerivClauseQ,
    DerivStrategyQ, ExpQ, FamilyResultSigQ, FieldExpQ, FieldPatQ, GuardQ, InfoQ, KindQ, MatchQ, PatQ, PatSynArgsQ,
    PatSynDirQ, PredQ, RangeQ, RuleBndrQ, SourceStrictnessQ, SourceUnpackednessQ, StmtQ, StrictTypeQ, TyLitQ,
    TySynEqnQ, TypeQ, VarBangTypeQ, VarStrictTypeQ, anyclassStrategy, appE, appK, appKindT, appT, appTypeE, appsE,
    arithSeqE, arrowK, arrowT, asP, bang, bangP, bangType, bindS, bytesPrimL, cApi, cCall, caseE, charL, charPrimL,
    classP, clause, compE, conE, conK, conT, condE, constraintK, cxt, dataInstD, defaultSigD, derivClause, doE,
    doublePrimL, dyn, equalP, equalityT, explBidir, fieldExp, fieldPat, floatPrimL, forImpD, fromE, fromR,
    fromThenE, fromThenR, fromThenToE, fromThenToR, fromToE, fromToR, funD, funDep, gadtC, guardedB, implBidir,
    implicitParamBindD, implicitParamT, implicitParamVarE, inferR, infixApp, infixC, infixE, infixLD, infixND,
    infixP, infixPatSyn, infixRD, infixT, injectivityAnn, instanceD, instanceWithOverlapD, intPrimL, integerL,
    interruptible, isStrict, javaScript, kiSigD, kindSig, labelE, lam1E, lamCaseE, lamE, letE, letS, listE, listK,
    listP, listT, litE, litP, litT, match, mdoE, mkBytes, moduleAnnotation, mulArrowT, multiIfE, newtypeInstD,
    newtypeStrategy, noBindS, noSig, noSourceStrictness, noSourceUnpackedness, nominalR, normalB, normalC, normalG,
    normalGE, notStrict, numTyLit, parS, parensE, parensP, parensT, patG, patGE, patSynD, patSynSigD, phantomR,
    pragAnnD, pragCompleteD, pragInlD, pragLineD, pragRuleD, pragSpecD, pragSpecInlD, pragSpecInstD, prefixPatSyn,
    prim, promotedConsT, promotedNilT, promotedT, promotedTupleT, rationalL, recC, recConE, recGadtC, recP, recS,
    recUpdE, recordPatSyn, representationalR, roleAnnotD, ruleVar, safe, sectionL, sectionR, sigD, sigE, sigP, sigT,
    sourceLazy, sourceNoUnpack, sourceStrict, sourceUnpack, standaloneDerivD, standaloneDerivWithStrategyD, starK,
    staticE, stdCall, stockStrategy, strTyLit, strictType, stringE, stringL, stringPrimL, thisModule, tildeP, tupE,
    tupP, tupleK, tupleT, tySynInstD, typeAnnotation, typedRuleVar, uInfixE, uInfixP, uInfixT, unboundVarE,
    unboxedSumE, unboxedSumP, unboxedSumT, unboxedTupE, unboxedTupP, unboxedTupleT, unidir, unpacked, unsafe, valD,
    valueAnnotation, varBangType, varE, varK, varP, varStrictType, varT, viaStrategy, viewP, wildCardT, wildP,
    wordPrimL)
import Language.Haskell.TH.Ppr (Ppr, pprint)
import Language.Haskell.TH.Syntax (AnnLookup (..), AnnTarget (..), Arity, Bang (..), BangType, Body (..),
    Callconv (..), Clause (..), Con, Cxt, Dec (..), DecidedStrictness (..), DerivClause (..), DerivStrategy (..),
    Exp (..), Extension, FamilyResultSig, FieldExp, FieldPat, Fixity (..), FixityDirection (..), Foreign (..),
    FunDep (..), Guard (..), Info (..), InjectivityAnn (..), Inline (..), InstanceDec, Kind, Lit (..), Loc (..),
    Match (..), ModuleInfo (..), Name, NameSpace, Overlap (..), ParentName, Pat (..), PatSynArgs (..),
    PatSynDir (..), PatSynType, Phases (..), Pragma (..), Pred, Q, Quote (..), Range (..), Role (..), RuleBndr (..),
    RuleMatch (..), Safety (..), SourceStrictness (..), SourceUnpackedness (..), Stmt (..), Strict, SumAlt,
    SumArity, TyLit (..), TySynEqn, Type (..), TypeFamilyHead, Unlifted, VarBangType, defaultFixity, extsEnabled,
    isExtEnabled, isInstance, location, lookupTypeName, lookupValueName, maxPrecedence, mkName, nameBase,
    nameModule, namePackage, nameSpace, recover, reify, reifyAnnotations, reifyConStrictness, reifyFixity,
    reifyInstances, reifyModule, reifyRoles, reifyType, report, reportError, reportWarning, runIO, runQ,
    tupleDataName, tupleTypeName, unboxedSumDataName, unboxedSumTypeName, unboxedTupleDataName,
    unboxedTupleTypeName)

type CodeQ = Code Q

type TExpQ a = Q (TExp a)

type TyVarBndrSpec = TyVarBndr Specificity

type TyVarBndrUnit = TyVarBndr ()

data Code m a

data Specificity = SpecifiedSpec | InferredSpec
  deriving (Eq, Ord, Show)

data TExp a

data TyVarBndr flag = PlainTV Name flag | KindedTV Name flag Kind

instance Eq flag => Eq (TyVarBndr flag) where (==) = strict2
instance Show flag => Show (TyVarBndr flag) where showsPrec _ = showsAtom

hoistCode :: forall m n r a. Monad m => (forall x. m x -> n x) -> Code m a -> Code n a
hoistCode !_ _ = anything

liftCode :: forall r a m. m (TExp a) -> Code m a
liftCode = strict1

forallC :: Quote m => [TyVarBndr Specificity] -> m Cxt -> m Con -> m Con
forallT :: Quote m => [TyVarBndr Specificity] -> m Cxt -> m Type -> m Type
tySynEqn :: Quote m => Maybe [TyVarBndr ()] -> m Type -> m Type -> m TySynEqn
tyVarSig :: TyVarBndr () -> FamilyResultSig
forallVisT :: Quote m => [m (TyVarBndr ())] -> m Type -> m Type
inferredSpec, specifiedSpec :: Specificity
kindedInvisTV :: Quote m => Name -> Specificity -> m Kind -> m (TyVarBndr Specificity)
plainInvisTV :: Quote m => Name -> Specificity -> m (TyVarBndr Specificity)
bindCode :: forall m a r b. Monad m => m a -> (a -> Code m b) -> Code m b
bindCode_ :: forall m a r b. Monad m => m a -> Code m b -> Code m b
joinCode :: forall m r a. Monad m => m (Code m a) -> Code m a
unTypeCode :: forall r a m. Quote m => Code m a -> m Exp
unsafeCodeCoerce :: forall r a m. Quote m => m Exp -> Code m a
