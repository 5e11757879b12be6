{-# LANGUAGE BangPatterns, LambdaCase, MultiWayIf, NamedFieldPuns, RecordWildCards, TupleSections #-}
-- Patterns, bindings and records that evaluate less than they seem to.
module Patterns where

newtype Age = Age {years :: Int}
newtype Twice = Twice Age
newtype Loop = Loop Loop
newtype Fun = Fun (Int -> Fun)
newtype Both = Both (Int, Int)
newtype Rose = Rose [Rose]
data Row = Row {count :: Int, items :: [Int], flag :: !Bool}
data Two = One {shared :: Int} | Two {other :: Int, shared :: Int}
data Stream = Int :> Stream
data Nested a = Flat a | Deeper (Nested [a])
data Ping = Ping Int Pong
data Pong = Pong Int Ping

emptyRecord Age {} = 0 :: Int
nestedNewtype (Twice (Age _)) = 0 :: Int
fieldOfNewtype Age {years = _} = 0 :: Int
wildNewtype Age {..} = 0 :: Int
loop (Loop (Loop _)) = 0 :: Int
unfold (Fun f) x = case f x of Fun _ -> 0 :: Int
both (Both ~(a, _)) c = if c then a else 0
rose (Rose xs) = length xs
updateNewtype a n = a {years = n}
update r n = r {count = n}
updateStrict r b = r {flag = b}
updateThenRead r n = count r {count = n}
updateThenOther r n = length (items r {count = n})
updateShared t n = shared t {shared = n}
missingField b = Row {flag = b}
writtenOrder Row {items = [], count = 0} = 1 :: Int
writtenOrder _ = 2
puns Row {count, items} = if null items then count else 0
wildcards Row {..} = if flag then count else 0
wildcardShadows count r = case r of Row {..} -> count
rebuild count items flag = Row {..}
asLazy whole@(~(_, _)) = const 0 whole :: Int
bangInLazy ~(!a, b) c = if c then b else 0 :: Int
bangInLet p = let (!a, b) = p in 0 :: Int
bangInLetUsed p = let (!a, b) = p in b :: Int
bangedLet p = let !(a, b) = p in 0 :: Int
bangedLazyLet p = let !(~(a, b)) = p in 0 :: Int
bangedNewtypeLet p = let !(Age _) = p in 0 :: Int
bangInWhere c x | c = 0 :: Int where !y = x :: Int
bangInWhere _ _ = 1
bangInLaterWhere True _ = 0 :: Int
bangInLaterWhere _ x = 1 where !y = x :: Int
bangedFunction x = let !f = \y -> x + y :: Int in 0 :: Int
bangedOverloaded x = let { y :: Num a => a; !y = fromInteger x } in 0 :: Int
wildCase x = case x of _ -> 0 :: Int
variableCase x = case x of y -> 0 :: Int
wildFirst x = case x of { _ -> 0 :: Int; True -> 1 }
wildGuard x | _ <- x = 0 :: Int
letGuard x | let y = x = 0 :: Int
lambdaCase x = (\case _ -> 0 :: Int) x
twoPatterns p = (\(a, b) c -> a + c :: Int) p `seq` ()
section x = (x,) `seq` ()
leftSection x = (x `seq`) `seq` ()
rightSection x = (`seq` x) `seq` ()
rightSectionOf f = (`f` 'x') `seq` ()
partialStrict x = Strict x `seq` ()
data Strict = Strict !Int !Int
partialEquations p = pairAdd p `seq` () where pairAdd (a, b) c = a + b + c :: Int
multiway a b = if | a -> 0 :: Int | b -> 1 | otherwise -> 2
ownOtherwise otherwise x | otherwise = x | True = 0 :: Int
stringPattern "ab" = 0 :: Int
stringPattern _ = 1
listPattern [_, _] = 0 :: Int
listPattern _ = 1
second (_ :> (y :> _)) = y
ping (Ping _ (Pong n _)) = n
depth :: Nested a -> Int
depth (Flat _) = 0
depth (Deeper n) = 1 + depth n
nest :: Int -> a -> Int
nest 0 x = x `seq` 0
nest n x = nest (n - 1) [x]
knot x = let (a, b) = (x : b, 1 : a) in length (take 3 a) + 0 * head (b :: [Int])
swapping :: Int -> Int -> Int -> Int
swapping n a b = if n <= 0 then a else swapping (n - 1) b a
failing xs y = [y :: Int | Just _ <- xs]
emptyFirst ys = [() | _ <- [], _ <- ys]
lazyDraw xs = length [() | ~(_, _) <- xs]
newtypeDraw xs = length [() | Age _ <- xs]
doFails m y = do { Just _ <- m; y } :: Maybe Int
doLet x = do { let { y = x :: Int }; Just () }
action x = print (x :: Int)
actions x = do { !y <- pure (x :: Int); print y }
afterAction x = putStrLn "" >> (x `seq` pure ())
parenthesisedBang x = let (!y) = x :: Int in 0 :: Int
