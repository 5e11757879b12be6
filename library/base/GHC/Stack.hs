module GHC.Stack where

import Base
import Foreign.C.String (CString)
import Foreign.Ptr (Ptr)

data CostCentre

data CostCentreStack

data CallStack

data SrcLoc =
  SrcLoc {srcLocPackage :: [Char], srcLocModule :: [Char], srcLocFile :: [Char], srcLocStartLine :: Int,
    srcLocStartCol :: Int, srcLocEndLine :: Int, srcLocEndCol :: Int}

-- The real one is an implicit parameter, which every caller can supply.
type HasCallStack = ()

withFrozenCallStack :: a -> a
withFrozenCallStack value = value

errorWithStackTrace :: String -> a
errorWithStackTrace _ = failure

instance Show CallStack where
  showsPrec = anything
  show = strict1

instance Eq SrcLoc where (==) = strict2
instance Show SrcLoc where showsPrec _ = showsAtom

popCallStack, freezeCallStack :: CallStack -> CallStack
popCallStack = strict1

ccsCC :: Ptr CostCentreStack -> IO (Ptr CostCentre)
ccsCC pointer = action1 pointer

ccsParent :: Ptr CostCentreStack -> IO (Ptr CostCentreStack)
ccsParent pointer = action1 pointer

ccsToStrings :: Ptr CostCentreStack -> IO [String]
ccsToStrings pointer = action1 pointer

fromCallSiteList :: [([Char], SrcLoc)] -> CallStack
fromCallSiteList = strict1

getCallStack :: CallStack -> [([Char], SrcLoc)]
getCallStack = strict1

pushCallStack :: ([Char], SrcLoc) -> CallStack -> CallStack
pushCallStack = strict2

callStack, emptyCallStack :: CallStack
clearCCS :: IO a -> IO a
currentCallStack :: IO [String]
getCCSOf :: a -> IO (Ptr CostCentreStack)
getCurrentCCS :: dummy -> IO (Ptr CostCentreStack)
renderStack :: [String] -> String
whoCreated :: a -> IO [String]

ccLabel, ccModule, ccSrcSpan :: Ptr CostCentre -> IO CString
ccLabel pointer = action1 pointer
ccModule pointer = action1 pointer
ccSrcSpan pointer = action1 pointer

prettyCallStack :: CallStack -> String
prettyCallStack = strict1

prettySrcLoc :: SrcLoc -> String
prettySrcLoc = strict1
