-- The Prelude's functions on lists. Those that work at any Foldable are in Foldable.hs.

infixl 9 !!
infixr 5 ++

(++) :: [a] -> [a] -> [a]
front ++ back = case front of
  [] -> back
  item : rest -> item : (rest ++ back)

map :: (a -> b) -> [a] -> [b]
map _ [] = []
map change (item : rest) = change item : map change rest

filter :: (a -> Bool) -> [a] -> [a]
filter _ [] = []
filter wanted (item : rest) = let kept = filter wanted rest in if wanted item then item : kept else kept

head :: [a] -> a
head [] = failure
head (item : _) = item

tail :: [a] -> [a]
tail [] = failure
tail (_ : rest) = rest

last :: [a] -> a
last [] = failure
last (item : rest) = case rest of
  [] -> item
  _ -> last rest

init :: [a] -> [a]
init [] = failure
init (item : rest) = case rest of
  [] -> []
  _ -> item : init rest

(!!) :: [a] -> Int -> a
[] !! _ = failure
(item : rest) !! place = if place == 0 then item else rest !! (place - 1)

reverse :: [a] -> [a]
reverse items = reverseOnto [] items

reverseOnto :: [a] -> [a] -> [a]
reverseOnto done [] = done
reverseOnto done (item : rest) = reverseOnto (item : done) rest

lookup :: Eq a => a -> [(a, b)] -> Maybe b
lookup _ [] = Nothing
lookup wanted ((key, value) : rest) = if wanted == key then Just value else lookup wanted rest

scanl :: (b -> a -> b) -> b -> [a] -> [b]
scanl step total items = total : later
  where
    later = case items of
      [] -> []
      item : rest -> scanl step (step total item) rest

scanl1 :: (a -> a -> a) -> [a] -> [a]
scanl1 _ [] = []
scanl1 step (item : rest) = scanl step item rest

scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr _ end [] = [end]
scanr step end (item : rest) = let later = scanr step end rest in step item (head later) : later

scanr1 :: (a -> a -> a) -> [a] -> [a]
scanr1 _ [] = []
scanr1 step (item : rest) = case rest of
  [] -> [item]
  _ -> let later = scanr1 step rest in step item (head later) : later

iterate :: (a -> a) -> a -> [a]
iterate step seed = seed : iterate step (step seed)

repeat :: a -> [a]
repeat item = item : repeat item

replicate :: Int -> a -> [a]
replicate count item = if count > 0 then item : replicate (count - 1) item else []

cycle :: [a] -> [a]
cycle [] = failure
cycle (item : rest) = item : (rest ++ cycle (item : rest))

take :: Int -> [a] -> [a]
take count items
  | count > 0, item : rest <- items = item : take (count - 1) rest
  | otherwise = []

drop :: Int -> [a] -> [a]
drop count items
  | count > 0, _ : rest <- items = drop (count - 1) rest
  | otherwise = items

splitAt :: Int -> [a] -> ([a], [a])
splitAt count items
  | count > 0, item : rest <- items = intoFirst item (splitAt (count - 1) rest)
  | otherwise = ([], items)

takeWhile :: (a -> Bool) -> [a] -> [a]
takeWhile _ [] = []
takeWhile wanted (item : rest) = if wanted item then item : takeWhile wanted rest else []

dropWhile :: (a -> Bool) -> [a] -> [a]
dropWhile _ [] = []
dropWhile unwanted (item : rest) = if unwanted item then dropWhile unwanted rest else item : rest

span :: (a -> Bool) -> [a] -> ([a], [a])
span _ [] = ([], [])
span wanted (item : rest) = if wanted item then intoFirst item (span wanted rest) else ([], item : rest)

break :: (a -> Bool) -> [a] -> ([a], [a])
break stop items = span (\item -> not (stop item)) items

intoFirst :: a -> ([a], b) -> ([a], b)
intoFirst item ~(items, other) = (item : items, other)

zip :: [a] -> [b] -> [(a, b)]
zip (a : as) (b : bs) = (a, b) : zip as bs
zip _ _ = []

zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zip3 as bs cs = zipWith3 (,,) as bs cs

zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith combine (a : as) (b : bs) = combine a b : zipWith combine as bs
zipWith _ _ _ = []

zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3 combine (a : as) (b : bs) (c : cs) = combine a b c : zipWith3 combine as bs cs
zipWith3 _ _ _ _ = []

unzip :: [(a, b)] -> ([a], [b])
unzip [] = ([], [])
unzip ((a, b) : rest) = let (as, bs) = unzip rest in (a : as, b : bs)

unzip3 :: [(a, b, c)] -> ([a], [b], [c])
unzip3 [] = ([], [], [])
unzip3 ((a, b, c) : rest) = let (as, bs, cs) = unzip3 rest in (a : as, b : bs, c : cs)
