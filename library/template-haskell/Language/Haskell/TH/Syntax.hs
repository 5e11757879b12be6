{-# LANGUAGE RankNTypes #-}
module Language.Haskell.TH.Syntax
  ( AnnLookup (..), AnnTarget (..), Arity, Bang (..), BangType, Body (..), Bytes (..), Callconv (..), CharPos,
    Clause (..), Con, Cxt, Dec (FunD, ValD, InstanceD, SigD, KiSigD, ForeignD, PragmaD, TySynInstD, OpenTypeFamilyD,
    ClosedTypeFamilyD, RoleAnnotD, StandaloneDerivD, DefaultSigD, PatSynD, PatSynSigD, ImplicitParamBindD),
    DecidedStrictness (..), DerivClause (..), DerivStrategy (..), Exp (VarE, ConE, LitE, AppE, AppTypeE, InfixE,
    UInfixE, ParensE, LamE, LamCaseE, TupE, UnboxedTupE, UnboxedSumE, CondE, MultiIfE, LetE, CaseE, CompE,
    ArithSeqE, ListE, SigE, RecConE, RecUpdE, StaticE, UnboundVarE, LabelE, ImplicitParamVarE), Extension,
    FamilyResultSig, FieldExp, FieldPat, Fixity (..), FixityDirection (..), Foreign (..), ForeignSrcLang (LangC,
    LangCxx, LangObjc, LangObjcxx, LangAsm, RawObject), FunDep (..), Guard (..), Info (..), InjectivityAnn (..),
    Inline (..), InstanceDec, Kind, Lift (..), Lit (..), Loc (..), Match (..), ModName (..), Module (..),
    ModuleInfo (..), Name (..), NameFlavour, NameIs (..), NameSpace (VarName, DataName, TcClsName), OccName (..),
    Overlap (..), ParentName, Pat (LitP, VarP, TupP, UnboxedTupP, UnboxedSumP, InfixP, UInfixP, ParensP, TildeP,
    BangP, AsP, WildP, RecP, ListP, SigP, ViewP), PatSynArgs (..), PatSynDir (..), PatSynType, Phases (..),
    PkgName (..), Pragma (InlineP, SpecialiseP, SpecialiseInstP, AnnP, LineP, CompleteP), Pred, Q, Quasi (..),
    Quote (..), Range (..), Role (..), RuleBndr (..), RuleMatch (..), Safety (..), SourceStrictness (..),
    SourceUnpackedness (..), Stmt (..), Strict, StrictType, SumAlt, SumArity, TyLit (NumTyLit, StrTyLit), TySynEqn,
    Type (AppT, AppKindT, SigT, VarT, ConT, PromotedT, InfixT, UInfixT, ParensT, TupleT, UnboxedTupleT, UnboxedSumT,
    ArrowT, MulArrowT, EqualityT, ListT, PromotedTupleT, PromotedNilT, PromotedConsT, StarT, ConstraintT, LitT,
    WildCardT, ImplicitParamT), TypeFamilyHead, Uniq, Unlifted, VarBangType, VarStrictType, addCorePlugin,
    addDependentFile, addForeignFile, addForeignFilePath, addForeignSource, addModFinalizer, addTempFile,
    addTopDecls, badIO, cmpEq, compareBytes, counter, dataToExpQ, dataToPatQ, dataToQa, defaultFixity, eqBytes,
    extsEnabled, falseName, getQ, isExtEnabled, isInstance, justName, leftName, liftData, liftString, location,
    lookupName, lookupTypeName, lookupValueName, manyName, maxPrecedence, memcmp, mkModName, mkName, mkNameG,
    mkNameG_d, mkNameG_tc, mkNameG_v, mkNameL, mkNameS, mkNameU, mkOccName, mkPkgName, mk_tup_name, modString,
    nameBase, nameModule, namePackage, nameSpace, newNameIO, nonemptyName, nothingName, occString, oneName,
    pkgString, putQ, recover, reify, reifyAnnotations, reifyConStrictness, reifyFixity, reifyInstances, reifyModule,
    reifyRoles, reifyType, report, reportError, reportWarning, rightName, runIO, runQ, sequenceQ, showName,
    showName', thenCmp, trueName, tupleDataName, tupleTypeName, unboxedSumDataName, unboxedSumTypeName,
    unboxedTupleDataName, unboxedTupleTypeName
  )
where

import Base
import Control.Monad.IO.Class (MonadIO)
import Data.Data (Data)
import Data.IORef (IORef)
import Data.Word (Word8)
import Foreign.C.Types (CInt, CSize)
import Foreign.ForeignPtr (ForeignPtr)
import Foreign.Ptr (Ptr)
import Type.Reflection (Typeable)

-- Its last constructor stands for those that differ between versions.
data ForeignSrcLang = LangC | LangCxx | LangObjc | LangObjcxx | LangAsm | RawObject | OtherForeignSrcLang
  deriving (Eq, Show)

data Extension

data AnnLookup = AnnLookupModule Module | AnnLookupName Name

data AnnTarget = ModuleAnnotation | TypeAnnotation Name | ValueAnnotation Name

type Arity = Int

data Bang = Bang SourceUnpackedness SourceStrictness

type BangType = (Bang, Type)

data Body = GuardedB [(Guard, Exp)] | NormalB Exp

data Bytes = Bytes {bytesPtr :: ForeignPtr Word8, bytesOffset :: Word, bytesSize :: Word}

data Callconv = CCall | StdCall | CApi | Prim | JavaScript
  deriving (Eq, Ord, Show)

type CharPos = (Int, Int)

data Clause = Clause [Pat] Body [Dec]

data Con

type Cxt = [Pred]

-- Its last constructor stands for those that differ between versions.
data Dec
  = FunD Name [Clause]
  | ValD Pat Body [Dec]
  | InstanceD (Maybe Overlap) Cxt Type [Dec]
  | SigD Name Type
  | KiSigD Name Kind
  | ForeignD Foreign
  | PragmaD Pragma
  | TySynInstD TySynEqn
  | OpenTypeFamilyD TypeFamilyHead
  | ClosedTypeFamilyD TypeFamilyHead [TySynEqn]
  | RoleAnnotD Name [Role]
  | StandaloneDerivD (Maybe DerivStrategy) Cxt Type
  | DefaultSigD Name Type
  | PatSynD Name PatSynArgs PatSynDir Pat
  | PatSynSigD Name PatSynType
  | ImplicitParamBindD String Exp
  | OtherDec

data DecidedStrictness = DecidedLazy | DecidedStrict | DecidedUnpack
  deriving (Eq, Ord, Show)

data DerivClause = DerivClause (Maybe DerivStrategy) Cxt

data DerivStrategy = StockStrategy | AnyclassStrategy | NewtypeStrategy | ViaStrategy Type

-- Its last constructor stands for those that differ between versions.
data Exp
  = VarE Name
  | ConE Name
  | LitE Lit
  | AppE Exp Exp
  | AppTypeE Exp Type
  | InfixE (Maybe Exp) Exp (Maybe Exp)
  | UInfixE Exp Exp Exp
  | ParensE Exp
  | LamE [Pat] Exp
  | LamCaseE [Match]
  | TupE [Maybe Exp]
  | UnboxedTupE [Maybe Exp]
  | UnboxedSumE Exp SumAlt SumArity
  | CondE Exp Exp Exp
  | MultiIfE [(Guard, Exp)]
  | LetE [Dec] Exp
  | CaseE Exp [Match]
  | CompE [Stmt]
  | ArithSeqE Range
  | ListE [Exp]
  | SigE Exp Type
  | RecConE Name [FieldExp]
  | RecUpdE Exp [FieldExp]
  | StaticE Exp
  | UnboundVarE Name
  | LabelE String
  | ImplicitParamVarE String
  | OtherExp

data FamilyResultSig

type FieldExp = (Name, Exp)

type FieldPat = (Name, Pat)

data Fixity = Fixity Int FixityDirection

data FixityDirection = InfixL | InfixR | InfixN
  deriving (Eq, Ord, Show)

data Foreign = ImportF Callconv Safety String Name Type | ExportF Callconv String Name Type

data FunDep = FunDep [Name] [Name]

data Guard = NormalG Exp | PatG [Stmt]

data Info
  = ClassI Dec [InstanceDec]
  | ClassOpI Name Type ParentName
  | TyConI Dec
  | FamilyI Dec [InstanceDec]
  | PrimTyConI Name Arity Unlifted
  | DataConI Name Type ParentName
  | PatSynI Name PatSynType
  | VarI Name Type (Maybe Dec)
  | TyVarI Name Type

data InjectivityAnn = InjectivityAnn Name [Name]

data Inline = NoInline | Inline | Inlinable
  deriving (Eq, Ord, Show)

type InstanceDec = Dec

type Kind = Type

class Lift t where
  lift :: Quote m => t -> m Exp

data Lit
  = CharL Char
  | StringL String
  | IntegerL Integer
  | RationalL Rational
  | IntPrimL Integer
  | WordPrimL Integer
  | FloatPrimL Rational
  | DoublePrimL Rational
  | StringPrimL [Word8]
  | BytesPrimL Bytes
  | CharPrimL Char

data Loc =
  Loc {loc_filename :: String, loc_package :: String, loc_module :: String, loc_start :: CharPos, loc_end :: CharPos}

data Match = Match Pat Body [Dec]

newtype ModName = ModName String

data Module = Module PkgName ModName

data ModuleInfo = ModuleInfo [Module]

data Name = Name OccName NameFlavour

data NameFlavour

data NameIs = Alone | Applied | Infix

-- Its last constructor stands for those that differ between versions.
data NameSpace = VarName | DataName | TcClsName | OtherNameSpace
  deriving (Eq, Ord, Show)

newtype OccName = OccName String

data Overlap = Overlappable | Overlapping | Overlaps | Incoherent
  deriving (Eq, Ord, Show)

type ParentName = Name

-- Its last constructor stands for those that differ between versions.
data Pat
  = LitP Lit
  | VarP Name
  | TupP [Pat]
  | UnboxedTupP [Pat]
  | UnboxedSumP Pat SumAlt SumArity
  | InfixP Pat Name Pat
  | UInfixP Pat Name Pat
  | ParensP Pat
  | TildeP Pat
  | BangP Pat
  | AsP Name Pat
  | WildP
  | RecP Name [FieldPat]
  | ListP [Pat]
  | SigP Pat Type
  | ViewP Exp Pat
  | OtherPat

data PatSynArgs = PrefixPatSyn [Name] | InfixPatSyn Name Name | RecordPatSyn [Name]

data PatSynDir = Unidir | ImplBidir | ExplBidir [Clause]

type PatSynType = Type

data Phases = AllPhases | FromPhase Int | BeforePhase Int

newtype PkgName = PkgName String

-- Its last constructor stands for those that differ between versions.
data Pragma
  = InlineP Name Inline RuleMatch Phases
  | SpecialiseP Name Type (Maybe Inline) Phases
  | SpecialiseInstP Type
  | AnnP AnnTarget Exp
  | LineP Int String
  | CompleteP [Name] (Maybe Name)
  | OtherPragma

type Pred = Type

data Q a

class (MonadIO m, MonadFail m) => Quasi m where
  qNewName :: String -> m Name
  qReport :: Bool -> String -> m ()
  qRecover :: m a -> m a -> m a
  qLookupName :: Bool -> String -> m (Maybe Name)
  qReify :: Name -> m Info
  qReifyFixity :: Name -> m (Maybe Fixity)
  qReifyType :: Name -> m Type
  qReifyInstances :: Name -> [Type] -> m [Dec]
  qReifyRoles :: Name -> m [Role]
  qReifyAnnotations :: Data a => AnnLookup -> m [a]
  qReifyModule :: Module -> m ModuleInfo
  qReifyConStrictness :: Name -> m [DecidedStrictness]
  qLocation :: m Loc
  qRunIO :: IO a -> m a
  qAddDependentFile :: FilePath -> m ()
  qAddTempFile :: String -> m FilePath
  qAddTopDecls :: [Dec] -> m ()
  qAddForeignFilePath :: ForeignSrcLang -> String -> m ()
  qAddModFinalizer :: Q () -> m ()
  qAddCorePlugin :: String -> m ()
  qGetQ :: Typeable a => m (Maybe a)
  qPutQ :: Typeable a => a -> m ()
  qIsExtEnabled :: Extension -> m Bool
  qExtsEnabled :: m [Extension]

class Monad m => Quote m where
  newName :: String -> m Name

data Range = FromR Exp | FromThenR Exp Exp | FromToR Exp Exp | FromThenToR Exp Exp Exp

data Role = NominalR | RepresentationalR | PhantomR | InferR
  deriving (Eq, Ord, Show)

data RuleBndr = RuleVar Name | TypedRuleVar Name Type

data RuleMatch = ConLike | FunLike
  deriving (Eq, Ord, Show)

data Safety = Unsafe | Safe | Interruptible
  deriving (Eq, Ord, Show)

data SourceStrictness = NoSourceStrictness | SourceLazy | SourceStrict
  deriving (Eq, Ord, Show)

data SourceUnpackedness = NoSourceUnpackedness | SourceNoUnpack | SourceUnpack
  deriving (Eq, Ord, Show)

data Stmt = BindS Pat Exp | LetS [Dec] | NoBindS Exp | ParS [[Stmt]] | RecS [Stmt]

type Strict = Bang

type StrictType = BangType

type SumAlt = Int

type SumArity = Int

-- Its last constructor stands for those that differ between versions.
data TyLit = NumTyLit Integer | StrTyLit String | OtherTyLit

data TySynEqn

-- Its last constructor stands for those that differ between versions.
data Type
  = AppT Type Type
  | AppKindT Type Kind
  | SigT Type Kind
  | VarT Name
  | ConT Name
  | PromotedT Name
  | InfixT Type Name Type
  | UInfixT Type Name Type
  | ParensT Type
  | TupleT Int
  | UnboxedTupleT Int
  | UnboxedSumT SumArity
  | ArrowT
  | MulArrowT
  | EqualityT
  | ListT
  | PromotedTupleT Int
  | PromotedNilT
  | PromotedConsT
  | StarT
  | ConstraintT
  | LitT TyLit
  | WildCardT
  | ImplicitParamT String Type
  | OtherType

data TypeFamilyHead

type Uniq = Integer

type Unlifted = Bool

type VarBangType = (Name, Bang, Type)

type VarStrictType = VarBangType

instance Eq ForeignSrcLang where (==) = strict2
instance Show ForeignSrcLang where showsPrec _ = showsAtom
instance Eq Extension where (==) = strict2
instance Ord Extension where compare = strict2
instance Show Extension where showsPrec _ = showsAtom
instance Eq AnnLookup where (==) = strict2
instance Ord AnnLookup where compare = strict2
instance Show AnnLookup where showsPrec _ = showsAtom
instance Eq AnnTarget where (==) = strict2
instance Ord AnnTarget where compare = strict2
instance Show AnnTarget where showsPrec _ = showsAtom
instance Eq Bang where (==) = strict2
instance Ord Bang where compare = strict2
instance Show Bang where showsPrec _ = showsAtom
instance Eq Body where (==) = strict2
instance Ord Body where compare = strict2
instance Show Body where showsPrec _ = showsAtom
instance Eq Bytes where (==) = strict2
instance Ord Bytes where compare = strict2
instance Show Bytes where showsPrec _ = showsAtom
instance Eq Clause where (==) = strict2
instance Ord Clause where compare = strict2
instance Show Clause where showsPrec _ = showsAtom
instance Eq Con where (==) = strict2
instance Ord Con where compare = strict2
instance Show Con where showsPrec _ = showsAtom
instance Eq Dec where (==) = strict2
instance Ord Dec where compare = strict2
instance Show Dec where showsPrec _ = showsAtom
instance Eq DerivClause where (==) = strict2
instance Ord DerivClause where compare = strict2
instance Show DerivClause where showsPrec _ = showsAtom
instance Eq DerivStrategy where (==) = strict2
instance Ord DerivStrategy where compare = strict2
instance Show DerivStrategy where showsPrec _ = showsAtom
instance Eq Exp where (==) = strict2
instance Ord Exp where compare = strict2
instance Show Exp where showsPrec _ = showsAtom
instance Eq FamilyResultSig where (==) = strict2
instance Ord FamilyResultSig where compare = strict2
instance Show FamilyResultSig where showsPrec _ = showsAtom
instance Eq Fixity where (==) = strict2
instance Ord Fixity where compare = strict2
instance Show Fixity where showsPrec _ = showsAtom
instance Eq Foreign where (==) = strict2
instance Ord Foreign where compare = strict2
instance Show Foreign where showsPrec _ = showsAtom
instance Eq FunDep where (==) = strict2
instance Ord FunDep where compare = strict2
instance Show FunDep where showsPrec _ = showsAtom
instance Eq Guard where (==) = strict2
instance Ord Guard where compare = strict2
instance Show Guard where showsPrec _ = showsAtom
instance Eq Info where (==) = strict2
instance Ord Info where compare = strict2
instance Show Info where showsPrec _ = showsAtom
instance Eq InjectivityAnn where (==) = strict2
instance Ord InjectivityAnn where compare = strict2
instance Show InjectivityAnn where showsPrec _ = showsAtom
instance Eq Lit where (==) = strict2
instance Ord Lit where compare = strict2
instance Show Lit where showsPrec _ = showsAtom
instance Eq Loc where (==) = strict2
instance Ord Loc where compare = strict2
instance Show Loc where showsPrec _ = showsAtom
instance Eq Match where (==) = strict2
instance Ord Match where compare = strict2
instance Show Match where showsPrec _ = showsAtom
instance Eq ModName where (==) = strict2
instance Ord ModName where compare = strict2
instance Eq Module where (==) = strict2
instance Ord Module where compare = strict2
instance Show Module where showsPrec _ = showsAtom
instance Eq ModuleInfo where (==) = strict2
instance Ord ModuleInfo where compare = strict2
instance Show ModuleInfo where showsPrec _ = showsAtom
instance Eq Name where (==) = strict2
instance Ord Name where compare = strict2
instance Show Name where showsPrec _ = showsAtom
instance Eq NameFlavour where (==) = strict2
instance Ord NameFlavour where compare = strict2
instance Show NameFlavour where showsPrec _ = showsAtom
instance Eq NameSpace where (==) = strict2
instance Ord NameSpace where compare = strict2
instance Show NameSpace where showsPrec _ = showsAtom
instance Eq OccName where (==) = strict2
instance Ord OccName where compare = strict2
instance Eq Pat where (==) = strict2
instance Ord Pat where compare = strict2
instance Show Pat where showsPrec _ = showsAtom
instance Eq PatSynArgs where (==) = strict2
instance Ord PatSynArgs where compare = strict2
instance Show PatSynArgs where showsPrec _ = showsAtom
instance Eq PatSynDir where (==) = strict2
instance Ord PatSynDir where compare = strict2
instance Show PatSynDir where showsPrec _ = showsAtom
instance Eq Phases where (==) = strict2
instance Ord Phases where compare = strict2
instance Show Phases where showsPrec _ = showsAtom
instance Eq PkgName where (==) = strict2
instance Ord PkgName where compare = strict2
instance Eq Pragma where (==) = strict2
instance Ord Pragma where compare = strict2
instance Show Pragma where showsPrec _ = showsAtom
instance Eq Range where (==) = strict2
instance Ord Range where compare = strict2
instance Show Range where showsPrec _ = showsAtom
instance Eq RuleBndr where (==) = strict2
instance Ord RuleBndr where compare = strict2
instance Show RuleBndr where showsPrec _ = showsAtom
instance Eq Stmt where (==) = strict2
instance Ord Stmt where compare = strict2
instance Show Stmt where showsPrec _ = showsAtom
instance Eq TyLit where (==) = strict2
instance Ord TyLit where compare = strict2
instance Show TyLit where showsPrec _ = showsAtom
instance Eq TySynEqn where (==) = strict2
instance Ord TySynEqn where compare = strict2
instance Show TySynEqn where showsPrec _ = showsAtom
instance Eq Type where (==) = strict2
instance Ord Type where compare = strict2
instance Show Type where showsPrec _ = showsAtom
instance Eq TypeFamilyHead where (==) = strict2
instance Ord TypeFamilyHead where compare = strict2
instance Show TypeFamilyHead where showsPrec _ = showsAtom

cmpEq :: Ordering -> Bool
cmpEq = strict1

compareBytes :: Bytes -> Bytes -> Ordering
compareBytes = strict2

dataToExpQ :: (Quote m, Data a) => (forall b. Data b => b -> Maybe (m Exp)) -> a -> m Exp
dataToExpQ !_ _ = anything

dataToQa ::
  (Quote m, Data a) => (Name -> k) -> (Lit -> m q) -> (k -> [m q] -> m q) -> (forall b. Data b => b ->
  Maybe (m q)) -> a -> m q
dataToQa _ _ _ !_ _ = anything

eqBytes :: Bytes -> Bytes -> Bool
eqBytes = strict2

memcmp :: Ptr a -> Ptr b -> CSize -> IO CInt
memcmp pointer pointer' size = action3 pointer pointer' size

mkModName :: String -> ModName
mkModName = strict1

mkName, mkNameS :: String -> Name
mkName = strict1

mkOccName :: String -> OccName
mkOccName = strict1

mkPkgName :: String -> PkgName
mkPkgName = strict1

modString :: ModName -> String
modString = strict1

nameBase, showName :: Name -> String
nameBase = strict1
showName = strict1

nameModule, namePackage :: Name -> Maybe String
nameModule = strict1
namePackage = strict1

nameSpace :: Name -> Maybe NameSpace
nameSpace = strict1

occString :: OccName -> String
occString = strict1

pkgString :: PkgName -> String
pkgString = strict1

runQ :: Quasi m => Q a -> m a
runQ = strict1

showName' :: NameIs -> Name -> String
showName' = strict2

thenCmp :: Ordering -> Ordering -> Ordering
thenCmp !_ _ = anything

unboxedSumDataName :: SumAlt -> SumArity -> Name
unboxedSumDataName = strict2

unboxedSumTypeName :: SumArity -> Name
unboxedSumTypeName = strict1

addCorePlugin, reportError, reportWarning :: String -> Q ()
addDependentFile :: FilePath -> Q ()
addForeignFile, addForeignSource :: ForeignSrcLang -> String -> Q ()
addForeignFilePath :: ForeignSrcLang -> FilePath -> Q ()
addModFinalizer :: Q () -> Q ()
addTempFile :: String -> Q FilePath
addTopDecls :: [Dec] -> Q ()
badIO :: String -> IO a
counter :: IORef Uniq
dataToPatQ :: (Quote m, Data a) => (forall b. Data b => b -> Maybe (m Pat)) -> a -> m Pat
defaultFixity :: Fixity
extsEnabled :: Q [Extension]
falseName, justName, leftName, manyName, nonemptyName, nothingName, oneName, rightName, trueName :: Name
getQ :: Typeable a => Q (Maybe a)
isExtEnabled :: Extension -> Q Bool
isInstance :: Name -> [Type] -> Q Bool
liftData :: (Quote m, Data a) => a -> m Exp
liftString :: Quote m => String -> m Exp
location :: Q Loc
lookupName :: Bool -> String -> Q (Maybe Name)
lookupTypeName, lookupValueName :: String -> Q (Maybe Name)
maxPrecedence :: Int
mkNameG :: NameSpace -> String -> String -> String -> Name
mkNameG_d, mkNameG_tc, mkNameG_v :: String -> String -> String -> Name
mkNameL, mkNameU :: String -> Uniq -> Name
mk_tup_name :: Int -> NameSpace -> Bool -> Name
newNameIO :: String -> IO Name
putQ :: Typeable a => a -> Q ()
recover :: Q a -> Q a -> Q a
reify :: Name -> Q Info
reifyAnnotations :: Data a => AnnLookup -> Q [a]
reifyConStrictness :: Name -> Q [DecidedStrictness]
reifyFixity :: Name -> Q (Maybe Fixity)
reifyInstances :: Name -> [Type] -> Q [InstanceDec]
reifyModule :: Module -> Q ModuleInfo
reifyRoles :: Name -> Q [Role]
reifyType :: Name -> Q Type
report :: Bool -> String -> Q ()
runIO :: IO a -> Q a
sequenceQ :: Monad m => [m a] -> m [a]
tupleDataName, tupleTypeName, unboxedTupleDataName, unboxedTupleTypeName :: Int -> Name
