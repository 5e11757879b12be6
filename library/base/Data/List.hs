{-# LANGUAGE CPP #-}
module Data.List
  ( (\\), delete, deleteBy, deleteFirstsBy, dropWhileEnd, elemIndex, elemIndices, findIndex, findIndices, foldl1',
    genericDrop, genericIndex, genericLength, genericReplicate, genericSplitAt, genericTake, group, groupBy, inits,
    insert, insertBy, intercalate, intersect, intersectBy, intersperse, isInfixOf, isPrefixOf, isSubsequenceOf,
    isSuffixOf, iterate', nub, nubBy, partition, permutations, scanl', sort, sortBy, sortOn, stripPrefix,
    subsequences, tails, transpose, uncons, unfoldr, union, unionBy, unzip4, unzip5, unzip6, unzip7, zip4, zip5,
    zip6, zip7, zipWith4, zipWith5, zipWith6, zipWith7, (!!), (++), all, and, any, break, concat, concatMap, cycle,
    drop, dropWhile, elem, filter, find, foldl, foldl', foldl1, foldr, foldr1, head, init, iterate, last, length,
    lines, lookup, map, mapAccumL, mapAccumR, maximum, maximumBy, minimum, minimumBy, notElem, null, or, product,
    repeat, replicate, reverse, scanl, scanl1, scanr, scanr1, span, splitAt, sum, tail, take, takeWhile, unlines,
    unwords, unzip, unzip3, words, zip, zip3, zipWith, zipWith3,
#if __GLASGOW_HASKELL__ >= 900
    singleton,
#endif
#if __GLASGOW_HASKELL__ > 900
    (!?), unsnoc,
#endif
  )
where

import Base
import Data.Foldable (find, maximumBy, minimumBy)
import Data.Traversable (mapAccumL, mapAccumR)

infix 5 \\

uncons :: [a] -> Maybe (a, [a])
uncons [] = Nothing
uncons (item : rest) = Just (item, rest)

singleton :: a -> [a]
singleton item = [item]

intersperse :: a -> [a] -> [a]
intersperse _ [] = []
intersperse gap (item : rest) = item : (if null rest then [] else gap : intersperse gap rest)

intercalate :: [a] -> [[a]] -> [a]
intercalate gap parts = concat (intersperse gap parts)

transpose :: [[a]] -> [[a]]
transpose [] = []
transpose (row : rows) = case row of
  [] -> transpose rows
  item : rest -> (item : concatMap (take 1) rows) : transpose (rest : [more | _ : more <- rows])

subsequences :: [a] -> [[a]]
subsequences items = [] : growingWith items

permutations :: [a] -> [[a]]
permutations items = items : growingWith items

-- Any list that ends only if the given one does.
growingWith :: [a] -> [b]
growingWith [] = anything
growingWith (_ : rest) = anything ++ growingWith rest

foldl1' :: (a -> a -> a) -> [a] -> a
foldl1' _ [] = failure
foldl1' step (item : rest) = foldl' step item rest

scanl' :: (b -> a -> b) -> b -> [a] -> [b]
scanl' step !total items = total : later
  where
    later = case items of
      [] -> []
      item : rest -> scanl' step (step total item) rest

iterate' :: (a -> a) -> a -> [a]
iterate' step seed = let !next = step seed in seed : iterate' step next

unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
unfoldr step seed = case step seed of
  Nothing -> []
  Just (item, next) -> item : unfoldr step next

dropWhileEnd :: (a -> Bool) -> [a] -> [a]
dropWhileEnd _ [] = []
dropWhileEnd unwanted (item : rest) =
  let kept = dropWhileEnd unwanted rest in if unwanted item && null kept then [] else item : kept

stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
stripPrefix [] items = Just items
stripPrefix _ [] = Nothing
stripPrefix (wanted : more) (item : rest) = if wanted == item then stripPrefix more rest else Nothing

group :: Eq a => [a] -> [[a]]
group items = groupBy (==) items

groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy _ [] = []
groupBy same (item : rest) = let (run, others) = span (same item) rest in (item : run) : groupBy same others

inits :: [a] -> [[a]]
inits items = [] : (case items of [] -> []; item : rest -> map (item :) (inits rest))

tails :: [a] -> [[a]]
tails items = items : (case items of [] -> []; _ : rest -> tails rest)

isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf part whole = maybe False (const True) (stripPrefix part whole)
isSuffixOf !_ whole = strictSpine whole
isInfixOf part whole = isPrefixOf part whole || (not (null whole) && isInfixOf part (tail whole))
isSubsequenceOf [] _ = True
isSubsequenceOf _ [] = False
isSubsequenceOf (wanted : more) (item : rest) =
  isSubsequenceOf (if wanted == item then more else wanted : more) rest

partition :: (a -> Bool) -> [a] -> ([a], [a])
partition _ [] = ([], [])
partition wanted (item : rest) =
  let (kept, others) = partition wanted rest
   in if wanted item then (item : kept, others) else (kept, item : others)

elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex wanted items = findIndex (wanted ==) items

elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices wanted items = findIndices (wanted ==) items

findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex wanted items = if any wanted items then Just anything else Nothing

findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices wanted items = map anything (filter wanted items)

zip4 :: [a] -> [b] -> [c] -> [d] -> [(a, b, c, d)]
zip4 as bs cs ds = zipWith4 (,,,) as bs cs ds

zip5 :: [a] -> [b] -> [c] -> [d] -> [e] -> [(a, b, c, d, e)]
zip5 as bs cs ds es = zipWith5 (,,,,) as bs cs ds es

zipWith4 :: (a -> b -> c -> d -> e) -> [a] -> [b] -> [c] -> [d] -> [e]
zipWith4 combine as bs cs ds = zipWith ($) (zipWith3 combine as bs cs) ds

zipWith5 :: (a -> b -> c -> d -> e -> f) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f]
zipWith5 combine as bs cs ds es = zipWith ($) (zipWith4 combine as bs cs ds) es

unzip4 :: [(a, b, c, d)] -> ([a], [b], [c], [d])
unzip4 [] = ([], [], [], [])
unzip4 ((a, b, c, d) : rest) = let (as, bs, cs, ds) = unzip4 rest in (a : as, b : bs, c : cs, d : ds)

nub :: Eq a => [a] -> [a]
nub items = nubBy (==) items

-- An element goes only after it has been compared with an earlier one.
nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy _ [] = []
nubBy same (item : rest) =
  let kept = nubBy same rest in if anything && same anything item then kept else item : kept

delete :: Eq a => a -> [a] -> [a]
delete unwanted items = deleteBy (==) unwanted items

deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy _ _ [] = []
deleteBy same unwanted (item : rest) = if same unwanted item then rest else item : deleteBy same unwanted rest

(\\), union, intersect :: Eq a => [a] -> [a] -> [a]
items \\ unwanted = deleteFirstsBy (==) items unwanted
union items others = unionBy (==) items others
intersect items others = intersectBy (==) items others

deleteFirstsBy, unionBy, intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
deleteFirstsBy _ items [] = items
deleteFirstsBy same items (unwanted : more) = deleteFirstsBy same (deleteBy same unwanted items) more
unionBy same items others = items ++ deleteFirstsBy same (nubBy same others) items
intersectBy same items others
  | null items || null others = []
  | otherwise = filter (\item -> any (same item) others) items

sort :: Ord a => [a] -> [a]
sort items = sortBy compare items

-- Any permutation. No comparison is certain: a list of one element needs none.
sortBy :: (a -> a -> Ordering) -> [a] -> [a]
sortBy _ items = foldr (insertBy anything) [] items

sortOn :: Ord b => (a -> b) -> [a] -> [a]
sortOn key items = sortBy (\left right -> compare (key left) (key right)) items

insert :: Ord a => a -> [a] -> [a]
insert new items = insertBy compare new items

insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy _ new [] = [new]
insertBy order new (item : rest) =
  if isGreater (order new item) then item : insertBy order new rest else new : item : rest

genericLength :: Num i => [a] -> i
genericLength items = foldr (\_ count -> 1 + count) 0 items

genericTake, genericDrop :: Integral i => i -> [a] -> [a]
genericTake count items = fst (genericSplitAt count items)
genericDrop count items = snd (genericSplitAt count items)

genericSplitAt :: Integral i => i -> [a] -> ([a], [a])
genericSplitAt count items
  | not (count <= 0), item : rest <- items = intoFirst item (genericSplitAt (count - 1) rest)
  | otherwise = ([], items)

genericIndex :: Integral i => [a] -> i -> a
genericIndex [] _ = failure
genericIndex (item : rest) place = if place == 0 then item else genericIndex rest (place - 1)

genericReplicate :: Integral i => i -> a -> [a]
genericReplicate count item = if count <= 0 then [] else item : genericReplicate (count - 1) item

zip6 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [(a, b, c, d, e, f)]
zip6 as bs cs ds es fs = zipWith6 (,,,,,) as bs cs ds es fs

zipWith6 :: (a -> b -> c -> d -> e -> f -> g) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g]
zipWith6 combine as bs cs ds es fs = zipWith ($) (zipWith5 combine as bs cs ds es) fs

unzip5 :: [(a, b, c, d, e)] -> ([a], [b], [c], [d], [e])
unzip5 = strict1

unzip6 :: [(a, b, c, d, e, f)] -> ([a], [b], [c], [d], [e], [f])
unzip6 = strict1

unzip7 :: [(a, b, c, d, e, f, g)] -> ([a], [b], [c], [d], [e], [f], [g])
unzip7 = strict1

zip7 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [(a, b, c, d, e, f, g)]
zip7 !_ _ _ _ _ _ _ = anything

zipWith7 :: (a -> b -> c -> d -> e -> f -> g -> h) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [h]
zipWith7 _ !_ _ _ _ _ _ _ = anything

(!?) :: [a] -> Int -> Maybe a
items !? place = if place < 0 then Nothing else listed items
  where
    listed [] = Nothing
    listed (item : rest) = if anything then Just item else listed rest

unsnoc :: [a] -> Maybe ([a], a)
unsnoc [] = Nothing
unsnoc items = Just (init items, last items)
