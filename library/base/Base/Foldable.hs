-- Foldable and Traversable. A default calls the same methods as GHC's, because an instance
-- may make one method lazier than another.

infix 4 `elem`, `notElem`

class Foldable t where
  fold :: Monoid m => t m -> m
  foldMap, foldMap' :: Monoid m => (a -> m) -> t a -> m
  foldr, foldr' :: (a -> b -> b) -> b -> t a -> b
  foldl, foldl' :: (b -> a -> b) -> b -> t a -> b
  foldr1, foldl1 :: (a -> a -> a) -> t a -> a
  toList :: t a -> [a]
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  maximum, minimum :: Ord a => t a -> a
  sum, product :: Num a => t a -> a

  -- Not exported: it lets `any` and its kin search a list without going through a monoid.
  anyElement :: (a -> Bool) -> t a -> Bool

  fold items = foldMap id items
  foldMap measure items = foldr (\item rest -> mappend (measure item) rest) mempty items
  foldMap' measure items = foldl' (\total item -> total <> measure item) mempty items
  foldr step end items = appEndo (foldMap (\item -> Endo (step item)) items) end
  foldr' step end items = foldl (\next item total -> next $! step item total) id items end
  foldl step start items = appEndo (getDual (foldMap (\item -> Dual (Endo (`step` item))) items)) start
  foldl' step start items = foldr (\item next total -> next $! step total item) id items start
  foldr1 step items = maybe failure id (foldr (\item rest -> Just (maybe item (step item) rest)) Nothing items)
  foldl1 step items = maybe failure id (foldl (\done item -> Just (maybe item (`step` item) done)) Nothing items)
  toList items = foldr (:) [] items
  null items = foldr (\_ _ -> False) True items
  length items = foldl' (\count _ -> count + 1) 0 items
  elem wanted items = anyElement (wanted ==) items
  maximum items = strict1 (foldMap' (\_ -> ()) items)
  minimum items = strict1 (foldMap' (\_ -> ()) items)
  sum items = getSum (foldMap' Sum items)
  product items = getProduct (foldMap' Product items)
  anyElement test items = getAny (foldMap (\item -> Any (test item)) items)

instance Foldable [] where
  -- GHC 9.0 uses `mappend` here and later versions `mconcat`; either may be the lazier.
  foldMap measure items = let parts = map measure items in oneOf (foldr mappend mempty parts) (mconcat parts)
  foldr _ end [] = end
  foldr step end (item : rest) = step item (foldr step end rest)
  foldl _ total [] = total
  foldl step total (item : rest) = foldl step (step total item) rest
  foldl' _ total [] = total
  foldl' step !total (item : rest) = foldl' step (step total item) rest
  foldr1 _ [] = failure
  foldr1 step (item : rest) = if null rest then item else step item (foldr1 step rest)
  foldl1 _ [] = failure
  foldl1 step (item : rest) = foldl step item rest
  toList items = items
  null [] = True
  null (_ : _) = False
  length = strictSpine
  elem _ [] = False
  elem wanted (item : rest) = if wanted == item then True else elem wanted rest
  -- These folds are strict from base 4.16 on, and before that in any optimised build.
  maximum items = foldl1 max items `like` foldl' max (head items) (tail items)
  minimum items = foldl1 min items `like` foldl' min (head items) (tail items)
  sum items = foldl (+) 0 items `like` foldl' (+) 0 items
  product items = foldl (*) 1 items `like` foldl' (*) 1 items
  anyElement _ [] = False
  anyElement test (item : rest) = if test item then True else anyElement test rest

instance Foldable Maybe where
  foldMap measure optional = maybe mempty measure optional
  foldr step end optional = maybe end (`step` end) optional
  foldl step start optional = maybe start (step start) optional

instance Foldable (Either e) where
  foldMap measure choice = either (const mempty) measure choice
  foldr step end choice = either (const end) (`step` end) choice

instance Foldable ((,) e) where
  foldMap measure (_, item) = measure item
  foldr step end (_, item) = step item end
  length _ = 1
  null _ = False

any :: Foldable t => (a -> Bool) -> t a -> Bool
any test items = anyElement test items

all :: Foldable t => (a -> Bool) -> t a -> Bool
all test items = not (anyElement (\item -> not (test item)) items)

or :: Foldable t => t Bool -> Bool
or conditions = anyElement id conditions

and :: Foldable t => t Bool -> Bool
and conditions = not (anyElement not conditions)

notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem unwanted items = not (elem unwanted items)

concat :: Foldable t => t [a] -> [a]
concat lists = foldr (++) [] lists

concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
concatMap expand items = foldr (\item rest -> expand item ++ rest) [] items

mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
mapM_ visit items = foldr (\item rest -> visit item >> rest) (return ()) items

sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
sequence_ actions = mapM_ id actions

class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  sequenceA :: Applicative f => t (f a) -> f (t a)
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  sequence :: Monad m => t (m a) -> m (t a)
  traverse visit items = sequenceA (fmap visit items)
  sequenceA actions = traverse id actions
  mapM visit items = traverse visit items
  sequence actions = sequenceA actions

instance Traversable [] where
  traverse _ [] = pure []
  traverse visit (item : rest) = liftA2 (:) (visit item) (traverse visit rest)

instance Traversable Maybe where
  traverse visit optional = maybe (pure Nothing) (fmap Just . visit) optional

instance Traversable (Either e) where
  traverse visit choice = either (pure . Left) (fmap Right . visit) choice

instance Traversable ((,) e) where
  traverse visit (other, item) = fmap (other,) (visit item)
