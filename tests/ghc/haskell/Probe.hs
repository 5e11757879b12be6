{-# LANGUAGE LambdaCase, TemplateHaskell, TupleSections #-}
-- The splices that the tests run in the scope of the module under test.
module Probe (refute, signatures) where

import Control.Monad (foldM, forM, mfilter)
import Control.Monad.ST (ST)
import qualified Control.Monad.Trans.State.Lazy as LazyState
import qualified Control.Monad.Trans.State.Strict as StrictState
import Data.Array.Unboxed (Array, Ix, UArray, listArray)
import qualified Data.ByteString as Bytes
import qualified Data.ByteString.Lazy as LazyBytes
import qualified Data.ByteString.Short as ShortBytes
import Data.Complex (Complex)
import Data.Containers.ListUtils (nubOrd, nubOrdOn)
import Data.Function (on)
import Data.Functor.Identity (Identity (..))
import qualified Data.HashMap.Lazy as HashMap
import qualified Data.HashSet as HashSet
import qualified Data.IntMap as IntMap
import qualified Data.IntSet as IntSet
import Data.List (intercalate, isPrefixOf, nubBy, stripPrefix)
import qualified Data.Map as Map
import Data.Maybe (catMaybes, fromMaybe, isJust, mapMaybe)
import Data.Ratio (Ratio, (%))
import qualified Data.Sequence as Seq
import qualified Data.Set as Set
import qualified Data.Text as Text
import qualified Data.Text.Lazy as LazyText
import qualified Data.Text.Lazy.Builder as TextBuilder
import qualified Data.Vector as Vector
import qualified Data.Vector.Primitive as Primitive
import qualified Data.Vector.Storable as Storable
import qualified Data.Vector.Unboxed as Unboxed
import Foreign (Ptr, nullPtr)
import Language.Haskell.TH hiding (match)
import Language.Haskell.TH.Syntax (lift)
import Lazy
import Numeric.Natural (Natural)
import Samples
import qualified Text.PrettyPrint as Pretty
import Trials
import Types
import Unsafe.Coerce (unsafeCoerce)

usualTypes, lazyTypes, otherTypes :: [Type]
usualTypes = [ConT ''Int, ConT ''Double, ListT, AppT ListT (ConT ''Int)]
lazyTypes = map ConT [''Blind, ''Hollow, ''Lefty, ''Cell, ''Righty]
otherTypes =
  [ConT ''String, AppT (ConT ''Complex) (ConT ''Double), AppT (TupleT 2) list, AppT (ConT ''Maybe) list]
    ++ [AppT ListT list, AppT ListT (ConT ''Lefty), AppT ListT (ConT ''Blind), ConT ''UArray]
    ++ [foldl AppT f [list, list] | f <- [TupleT 2, ArrowT, ConT ''Either, ConT ''Map.Map]]
    ++ [foldl AppT (TupleT 3) [list, list, list]]
    ++ [ foldl AppT (ConT state) [ConT ''Int, ConT inner]
       | state <- [''LazyState.StateT, ''StrictState.StateT], inner <- [''Identity, ''Maybe, ''Cell]
       ]
  where
    list = AppT ListT (ConT ''Int)

-- Reads a file of functions with their arities and claims, and tries the claims.
refute :: FilePath -> Q Exp
refute path = do
  requests <- map read . lines <$> runIO (readFile path)
  subjects <- fmap concat . forM requests $ \(spelling, count, claimed) -> do
    Just name <- lookupValueName spelling
    let preferences = [(True, usualTypes), (True, drop 1 usualTypes), (False, lazyTypes), (False, drop 2 lazyTypes)]
    types <- forM preferences $ \(isUsual, first) -> fmap ((,) isUsual) <$> instantiate (first ++ usualTypes) name
    pure
      [ (t, [|Subject $(sample name t) $(stringE (key t)) isUsual $(lift (count :: Int)) (read $(stringE claimed))|])
      | (isUsual, t) <- nubBy ((==) `on` snd) (catMaybes types)
      ]
  table <- foldM describe Map.empty (map fst subjects)
  [|tryAll $(listE [[|($(stringE k), $shape)|] | (k, shape) <- Map.toList table]) $(listE (map snd subjects))|]

-- Reads a file of names, and prints for each value whether it is a method, and its types at many
-- instances: all those that can be written with the names in the file.
signatures :: FilePath -> Q Exp
signatures path = do
  spellings <- lines <$> runIO (readFile path)
  let named look = nubOrdOn fst . catMaybes <$> forM spellings (\s -> fmap (,s) <$> look s)
  typeNames <- Map.fromList <$> named lookupTypeName
  let spell name
        | nameModule name == Just "Lazy" = Just (nameBase name)
        | otherwise = (\s -> fromMaybe s (stripPrefix "Prelude." s)) <$> Map.lookup name typeNames
  values <- named lookupValueName
  rows <- forM values $ \(name, spelling) -> do
    (_, constraints, _) <- typeOf name
    kind <- (\case ClassOpI {} -> "method"; _ -> "function") <$> reify name
    declared <- if kind == "method" then concat <$> mapM instanceTypes (take 1 constraints) else pure []
    let firsts
          | null constraints = [ListT]
          | otherwise = usualTypes ++ lazyTypes ++ otherTypes ++ filter (isJust . render spell) declared
    types <- forM firsts $ \first -> instantiate (first : usualTypes) name
    pure (intercalate "\t" (spelling : kind : mapMaybe (render spell) (nubOrd (catMaybes types))))
  [|putStr $(stringE (unlines rows))|]

key :: Type -> Key
key = runIdentity . render (pure . show)

sample :: Name -> Type -> Q Exp
sample name t = [|Sample $(stringE (nameBase name)) (unsafeCoerce ($reference :: $(pure t)))|]
  where
    reference = reify name >>= \case
      DataConI {} -> conE name
      _ -> varE name

-- Adds the shape of a type, and of all the types inside it, to a table.
describe :: Map.Map Key (Q Exp) -> Type -> Q (Map.Map Key (Q Exp))
describe table t
  | Map.member (key t) table = pure table
  | otherwise = do
      (shape, inner) <- shapeOf [] t
      foldM describe (Map.insert (key t) shape table) inner

shapeOf :: [Type] -> Type -> Q (Q Exp, [Type])
shapeOf unwrapped t = case spine t of
  _ | t `elem` unwrapped || nesting t > 8 -> opaque
  (ListT, [element]) -> pure ([|List $(stringE (key element))|], [element])
  (ArrowT, [from, to]) -> pure ([|Function $(stringE (key from)) $(stringE (key to))|], [from, to])
  (TupleT size, _) -> built [tupleDataName size]
  (ConT name, _)
    | name == ''Char -> atoms [|"a1 \nZ./"|]
    | name == ''Natural -> atoms [|[0, 0, 1, 1, 2, 3, 5] :: [$(pure t)]|]
    | Just maker <- lookup name abstractTypes -> built [maker]
    | nameBase name `elem` numbers, "GHC." `isPrefixOf` show name -> atoms [|[0, 0, 1, 1, 2, 3, 5, -1] :: [$(pure t)]|]
    | otherwise ->
        reify name >>= \case
          TyConI (NewtypeD _ _ _ _ constructor _) -> mapM fieldsOf (namesOf constructor) >>= \case
            [Just [field]] -> shapeOf (t : unwrapped) field
            _ -> opaque
          TyConI (DataD _ _ _ _ constructors _) -> built (concatMap namesOf constructors)
          _ -> opaque
  _ -> opaque
  where
    opaque = pure ([|Opaque|], [])
    atoms values = pure ([|Atoms [Sample (show x) (unsafeCoerce x) | x <- $values]|], [])
    numbers = ["Integer", "Double", "Float"] ++ [n ++ bits | n <- ["Int", "Word"], bits <- ["", "8", "16", "32", "64"]]
    fieldsOf maker = do
      (_, _, general) <- typeOf maker
      let (fields, result) = arrows general
          buildable field = simple field && '#' `notElem` key field
      pure (mfilter (all buildable) ((\s -> map (substitute s) fields) <$> match result t))
    built makers = do
      usable <- (\found -> [(m, fields) | (m, Just fields) <- zip makers found]) <$> mapM fieldsOf makers
      let builder (maker, fields) =
            [|Builder $(sample maker (foldr (AppT . AppT ArrowT) t fields)) $(listE (map (stringE . key) fields))|]
      if null usable then opaque else pure ([|Data $(listE (map builder usable))|], concatMap snd usable)

-- A type such as `data T a = T (T [a])` holds ever larger ones.
nesting :: Type -> Int
nesting t = case spine t of
  (ArrowT, parts) -> maximum (0 : map nesting parts)
  (_, parts) -> 1 + maximum (0 : map nesting parts)

namesOf :: Con -> [Name]
namesOf = \case
  NormalC name _ -> [name]
  RecC name _ -> [name]
  InfixC _ name _ -> [name]
  _ -> []

-- Types whose constructors would let us break their invariants.
abstractTypes :: [(Name, Name)]
abstractTypes =
  [ (''Map.Map, 'Map.fromList), (''Set.Set, 'Set.fromList), (''IntMap.IntMap, 'IntMap.fromList)
  , (''IntSet.IntSet, 'IntSet.fromList), (''Text.Text, 'Text.pack), (''Bytes.ByteString, 'Bytes.pack), (''Ratio, '(%))
  , (''Seq.Seq, 'Seq.fromList), (''Array, 'arrayOf), (''UArray, 'unboxedOf), (''IO, 'action), (''ST, 'stateful)
  , (''LazyText.Text, 'LazyText.fromChunks), (''LazyBytes.ByteString, 'LazyBytes.fromChunks)
  , (''ShortBytes.ShortByteString, 'ShortBytes.pack), (''TextBuilder.Builder, 'TextBuilder.fromString)
  , (''HashMap.HashMap, 'HashMap.fromList), (''HashSet.HashSet, 'HashSet.fromList), (''Pretty.Doc, 'document)
  , (''Vector.Vector, 'Vector.fromList), (''Unboxed.Vector, 'Unboxed.fromList), (''Storable.Vector, 'Storable.fromList)
  , (''Primitive.Vector, 'Primitive.fromList), (''Ptr, 'nullPtr)
  ]

document :: [String] -> Pretty.Doc
document = Pretty.vcat . map Pretty.text

arrayOf :: Ix i => (i, i) -> e -> Array i e
arrayOf bounds = listArray bounds . repeat

unboxedOf :: Ix i => (i, i) -> Int -> UArray i Int
unboxedOf bounds = listArray bounds . repeat

stateful :: a -> ST s a
stateful = pure

action :: a -> IO a
action = pure
