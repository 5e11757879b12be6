{-# LANGUAGE Strict #-}
-- What the Strict extension leaves lazy.
module StrictModule where

data Pair = Pair Int ~Int
newtype Age = Age Int

top = undefined :: Int
plain x _ = 0 :: Int
tilde ~x = 0 :: Int
tildePair ~(a, b) = 0 :: Int
doubleTilde ~(~(a, b)) = 0 :: Int
nested (a, b) = 0 :: Int
nestedList (x : xs) = 0 :: Int
lazyField a b = Pair a b
lazyFieldOnly ~a ~b = Pair a b
builtIn ~a ~b = (a, Just b, [a])
bound ~x = let y = x :: Int in 0 :: Int
boundLazily ~x = let ~y = x :: Int in 0 :: Int
boundPair ~x = let (a, b) = x in 0 :: Int
boundTildePair ~x = let ~(a, b) = x in 0 :: Int
boundFunction ~x = let f y = x + y :: Int in 0 :: Int
wildCase ~x = case x of _ -> 0 :: Int
ageCase ~x = case x of Age _ -> 0 :: Int
lambda ~x = (\_ -> 0 :: Int) x
partial ~x = plain x `seq` ()
pointFree = const (0 :: Int)
section ~x = (`const` x) ()
drawn ~xs = length [() | x <- xs]
guarded ~x | y <- x = 0 :: Int
inDo ~x = do { y <- Just x; Just () }
overloaded ~n = let { y :: Num a => a; y = fromInteger n } in 0 :: Int
asTilde whole@(~(_, _)) = 0 :: Int
boundInGuard ~x | let ~y = x :: Int = 0 :: Int
laterWhere True ~_ = 0 :: Int
laterWhere _ ~x = y where y = x
boundNested ~x = let (a, b) = (x :: Int, ()) in 0 :: Int
boundWildcard ~x = let ~_ = x :: Int in 0 :: Int
data Derived = Derived ~Int deriving (Eq, Show)
derivedShow ~d ~s = showsPrec d (Derived 1) s `const` ()
derivedSelector ~x = case Record x of Record {} -> ()
data Record = Record {field :: ~Int}
updated ~r ~x = r {field = x}
