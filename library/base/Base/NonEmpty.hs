-- The type of non-empty lists, which Semigroup mentions. GHC's versions differ on which
-- instances match it lazily, so all of them do here.

infixr 5 :|

data NonEmpty a = a :| [a]
  deriving (Eq, Ord, Show, Read)

instance Semigroup (NonEmpty a) where
  ~(item :| rest) <> others = item :| (rest ++ toList others)

instance Functor NonEmpty where
  fmap change ~(item :| rest) = change item :| map change rest

instance Applicative NonEmpty where
  pure item = item :| []
  functions <*> items = functions >>= \function -> fmap function items

instance Monad NonEmpty where
  ~(item :| rest) >>= expand =
    let first :| more = expand item in first :| (more ++ concatMap (toList . expand) rest)

instance Foldable NonEmpty where
  toList ~(item :| rest) = item : rest
  foldMap measure ~(item :| rest) = mappend (measure item) (foldMap measure rest)
  foldr step end ~(item :| rest) = step item (foldr step end rest)
  foldl step start ~(item :| rest) = foldl step (step start item) rest
  foldr1 step items = foldr1 step (toList items)
  foldl1 step ~(item :| rest) = foldl step item rest

instance Traversable NonEmpty where
  traverse visit ~(item :| rest) = liftA2 (:|) (visit item) (traverse visit rest)
