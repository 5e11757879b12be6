module Data.Tree where

import Base

data Tree a = Node {rootLabel :: a, subForest :: [Tree a]}
  deriving (Eq, Show, Read)

type Forest a = [Tree a]

instance Functor Tree where
  fmap change tree = foldTree (\label below -> Node (change label) below) tree

instance Foldable Tree where
  foldMap _ = strict1
  foldr step end tree = foldr step end (flatten tree)
  null _ = False

instance Traversable Tree where
  traverse _ = strict1

foldTree :: (a -> [b] -> b) -> Tree a -> b
foldTree combine tree = case tree of
  Node label children -> combine label [foldTree combine child | child <- children]

flatten :: Tree a -> [a]
flatten tree = foldTree (\label below -> label : concat below) tree

levels :: Tree a -> [[a]]
unfoldTree :: (b -> (a, [b])) -> b -> Tree a
drawTree :: Tree String -> String
drawForest :: [Tree String] -> String
unfoldForest :: (b -> (a, [b])) -> [b] -> [Tree a]
unfoldForestM :: Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldForestM_BF :: Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldTreeM :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
unfoldTreeM_BF :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
