module Language.Haskell.TH.Lib
  ( module Language.Haskell.TH.Lib, DerivClause (..), DerivStrategy (..), Overlap (..)
  )
where

import Base
import Data.Word (Word8)
import Foreign.ForeignPtr (ForeignPtr)
import Language.Haskell.TH.Syntax (AnnTarget, Bang, BangType, Body, Bytes, Callconv, Clause, Con, Cxt, Dec,
    DerivClause (..), DerivStrategy (..), Exp, FamilyResultSig, FieldExp, FieldPat, FunDep, Guard, Info,
    InjectivityAnn, Inline, Kind, Lit, Match, Module, Name, Overlap (..), Pat, PatSynArgs, PatSynDir, Phases, Pred,
    Q, Quote, Range, Role, RuleBndr, RuleMatch, Safety, SourceStrictness, SourceUnpackedness, Stmt, Strict,
    StrictType, SumAlt, SumArity, TyLit, TySynEqn, Type, VarBangType, VarStrictType)

type BangQ = Q Bang

type BangTypeQ = Q BangType

type BodyQ = Q Body

type ClauseQ = Q Clause

type ConQ = Q Con

type CxtQ = Q Cxt

type DecQ = Q Dec

type DecsQ = Q [Dec]

type DerivClauseQ = Q DerivClause

type DerivStrategyQ = Q DerivStrategy

type ExpQ = Q Exp

type FamilyResultSigQ = Q FamilyResultSig

type FieldExpQ = Q FieldExp

type FieldPatQ = Q FieldPat

type GuardQ = Q Guard

type InfoQ = Q Info

type KindQ = Q Kind

type MatchQ = Q Match

type PatQ = Q Pat

type PatSynArgsQ = Q PatSynArgs

type PatSynDirQ = Q PatSynDir

type PredQ = Q Pred

type RangeQ = Q Range

type RuleBndrQ = Q RuleBndr

type SourceStrictnessQ = Q SourceStrictness

type SourceUnpackednessQ = Q SourceUnpackedness

type StmtQ = Q Stmt

type StrictTypeQ = Q StrictType

type TyLitQ = Q TyLit

type TySynEqnQ = Q TySynEqn

type TypeQ = Q Type

type VarBangTypeQ = Q VarBangType

type VarStrictTypeQ = Q VarStrictType

tupE, unboxedTupE, appsE, listE :: Quote m => [m Exp] -> m Exp
appsE = strict1

infixE :: Quote m => Maybe (m Exp) -> m Exp -> Maybe (m Exp) -> m Exp
infixE !_ _ !_ = anything

numTyLit :: Quote m => Integer -> m TyLit
numTyLit = strict1

constraintK, starK, arrowK, listK :: Kind
dataInstD :: Quote m => m Cxt -> Name -> [m Type] -> Maybe Kind -> [m Con] -> [m DerivClause] -> m Dec
derivClause :: Quote m => Maybe DerivStrategy -> [m Pred] -> m DerivClause
doE, mdoE, compE :: Quote m => [m Stmt] -> m Exp
kindSig :: Kind -> FamilyResultSig
mkBytes :: ForeignPtr Word8 -> Word -> Word -> Bytes
newtypeInstD :: Quote m => m Cxt -> Name -> [m Type] -> Maybe Kind -> m Con -> [m DerivClause] -> m Dec
noSig :: FamilyResultSig
pragRuleD :: Quote m => String -> [m RuleBndr] -> m Exp -> m Exp -> Phases -> m Dec
sigT :: Quote m => m Type -> Kind -> m Type
standaloneDerivWithStrategyD :: Quote m => Maybe DerivStrategy -> m Cxt -> m Type -> m Dec
anyclassStrategy, newtypeStrategy, stockStrategy :: Quote m => m DerivStrategy
appE, fromThenE, fromToE, sectionL, sectionR :: Quote m => m Exp -> m Exp -> m Exp
appK :: Kind -> Kind -> Kind
appKindT :: Quote m => m Type -> m Kind -> m Type
appT :: Quote m => m Type -> m Type -> m Type
appTypeE, sigE :: Quote m => m Exp -> m Type -> m Exp
arithSeqE :: Quote m => m Range -> m Exp
arrowT, equalityT, listT, mulArrowT, promotedConsT, promotedNilT, wildCardT :: Quote m => m Type
asP :: Quote m => Name -> m Pat -> m Pat
bang :: Quote m => m SourceUnpackedness -> m SourceStrictness -> m Bang
bangP, parensP, tildeP :: Quote m => m Pat -> m Pat
bangType :: Quote m => m Bang -> m Type -> m BangType
bindS :: Quote m => m Pat -> m Exp -> m Stmt
bytesPrimL :: Bytes -> Lit
cApi, cCall, javaScript, prim, stdCall :: Callconv
caseE :: Quote m => m Exp -> [m Match] -> m Exp
charL, charPrimL :: Char -> Lit
classP :: Quote m => Name -> [m Type] -> m Pred
clause :: Quote m => [m Pat] -> m Body -> [m Dec] -> m Clause
conE, unboundVarE, varE :: Quote m => Name -> m Exp
conK, varK :: Name -> Kind
conT, promotedT, varT :: Quote m => Name -> m Type
condE, fromThenToE, infixApp, uInfixE :: Quote m => m Exp -> m Exp -> m Exp -> m Exp
cxt :: Quote m => [m Pred] -> m Cxt
defaultSigD, patSynSigD, sigD :: Quote m => Name -> m Type -> m Dec
doublePrimL, floatPrimL, rationalL :: Rational -> Lit
dyn, implicitParamVarE, labelE, stringE :: Quote m => String -> m Exp
equalP :: Quote m => m Type -> m Type -> m Pred
explBidir :: Quote m => [m Clause] -> m PatSynDir
fieldExp :: Quote m => Name -> m Exp -> m (Name, Exp)
fieldPat :: Quote m => Name -> m Pat -> m FieldPat
forImpD :: Quote m => Callconv -> Safety -> String -> Name -> m Type -> m Dec
fromE, parensE, staticE :: Quote m => m Exp -> m Exp
fromR :: Quote m => m Exp -> m Range
fromThenR, fromToR :: Quote m => m Exp -> m Exp -> m Range
fromThenToR :: Quote m => m Exp -> m Exp -> m Exp -> m Range
funD :: Quote m => Name -> [m Clause] -> m Dec
funDep :: [Name] -> [Name] -> FunDep
gadtC :: Quote m => [Name] -> [m StrictType] -> m Type -> m Con
guardedB :: Quote m => [m (Guard, Exp)] -> m Body
implBidir, unidir :: Quote m => m PatSynDir
implicitParamBindD :: Quote m => String -> m Exp -> m Dec
implicitParamT :: Quote m => String -> m Type -> m Type
inferR, nominalR, phantomR, representationalR :: Role
infixC :: Quote m => m (Bang, Type) -> Name -> m (Bang, Type) -> m Con
infixLD, infixND, infixRD :: Quote m => Int -> Name -> m Dec
infixP, uInfixP :: Quote m => m Pat -> Name -> m Pat -> m Pat
infixPatSyn :: Quote m => Name -> Name -> m PatSynArgs
infixT, uInfixT :: Quote m => m Type -> Name -> m Type -> m Type
injectivityAnn :: Name -> [Name] -> InjectivityAnn
instanceD :: Quote m => m Cxt -> m Type -> [m Dec] -> m Dec
instanceWithOverlapD :: Quote m => Maybe Overlap -> m Cxt -> m Type -> [m Dec] -> m Dec
intPrimL, integerL, wordPrimL :: Integer -> Lit
interruptible, safe, unsafe :: Safety
isStrict, notStrict, unpacked :: Quote m => m Strict
kiSigD :: Quote m => Name -> m Kind -> m Dec
lam1E :: Quote m => m Pat -> m Exp -> m Exp
lamCaseE :: Quote m => [m Match] -> m Exp
lamE :: Quote m => [m Pat] -> m Exp -> m Exp
letE :: Quote m => [m Dec] -> m Exp -> m Exp
letS :: Quote m => [m Dec] -> m Stmt
listP, tupP, unboxedTupP :: Quote m => [m Pat] -> m Pat
litE :: Quote m => Lit -> m Exp
litP :: Quote m => Lit -> m Pat
litT :: Quote m => m TyLit -> m Type
match :: Quote m => m Pat -> m Body -> [m Dec] -> m Match
moduleAnnotation :: AnnTarget
multiIfE :: Quote m => [m (Guard, Exp)] -> m Exp
noBindS :: Quote m => m Exp -> m Stmt
noSourceStrictness, sourceLazy, sourceStrict :: Quote m => m SourceStrictness
noSourceUnpackedness, sourceNoUnpack, sourceUnpack :: Quote m => m SourceUnpackedness
normalB :: Quote m => m Exp -> m Body
normalC :: Quote m => Name -> [m BangType] -> m Con
normalG :: Quote m => m Exp -> m Guard
normalGE :: Quote m => m Exp -> m Exp -> m (Guard, Exp)
parS :: Quote m => [[m Stmt]] -> m Stmt
parensT :: Quote m => m Type -> m Type
patG :: Quote m => [m Stmt] -> m Guard
patGE :: Quote m => [m Stmt] -> m Exp -> m (Guard, Exp)
patSynD :: Quote m => Name -> m PatSynArgs -> m PatSynDir -> m Pat -> m Dec
pragAnnD :: Quote m => AnnTarget -> m Exp -> m Dec
pragCompleteD :: Quote m => [Name] -> Maybe Name -> m Dec
pragInlD :: Quote m => Name -> Inline -> RuleMatch -> Phases -> m Dec
pragLineD :: Quote m => Int -> String -> m Dec
pragSpecD :: Quote m => Name -> m Type -> Phases -> m Dec
pragSpecInlD :: Quote m => Name -> m Type -> Inline -> Phases -> m Dec
pragSpecInstD :: Quote m => m Type -> m Dec
prefixPatSyn, recordPatSyn :: Quote m => [Name] -> m PatSynArgs
promotedTupleT, tupleT, unboxedTupleT :: Quote m => Int -> m Type
recC :: Quote m => Name -> [m VarBangType] -> m Con
recConE :: Quote m => Name -> [m (Name, Exp)] -> m Exp
recGadtC :: Quote m => [Name] -> [m VarStrictType] -> m Type -> m Con
recP :: Quote m => Name -> [m FieldPat] -> m Pat
recS :: Quote m => [m Stmt] -> m Stmt
recUpdE :: Quote m => m Exp -> [m (Name, Exp)] -> m Exp
roleAnnotD :: Quote m => Name -> [Role] -> m Dec
ruleVar :: Quote m => Name -> m RuleBndr
sigP :: Quote m => m Pat -> m Type -> m Pat
standaloneDerivD :: Quote m => m Cxt -> m Type -> m Dec
strTyLit :: Quote m => String -> m TyLit
strictType :: Quote m => m Strict -> m Type -> m StrictType
stringL :: String -> Lit
stringPrimL :: [Word8] -> Lit
thisModule :: Q Module
tupleK :: Int -> Kind
tySynInstD :: Quote m => m TySynEqn -> m Dec
typeAnnotation, valueAnnotation :: Name -> AnnTarget
typedRuleVar :: Quote m => Name -> m Type -> m RuleBndr
unboxedSumE :: Quote m => m Exp -> SumAlt -> SumArity -> m Exp
unboxedSumP :: Quote m => m Pat -> SumAlt -> SumArity -> m Pat
unboxedSumT :: Quote m => SumArity -> m Type
valD :: Quote m => m Pat -> m Body -> [m Dec] -> m Dec
varBangType :: Quote m => Name -> m BangType -> m VarBangType
varP :: Quote m => Name -> m Pat
varStrictType :: Quote m => Name -> m StrictType -> m VarStrictType
viaStrategy :: Quote m => m Type -> m DerivStrategy
viewP :: Quote m => m Exp -> m Pat -> m Pat
wildP :: Quote m => m Pat
