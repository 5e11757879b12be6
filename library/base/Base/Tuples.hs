-- Unit and tuples. Their instances evaluate what derived ones would.

instance Eq () where
  (==) = strict2

instance Ord () where
  compare = strict2

instance Show () where
  showsPrec _ = showsAtom

instance Read ()

instance Bounded () where
  minBound = ()
  maxBound = ()

instance Enum () where
  toEnum = strict1
  fromEnum = strict1

instance Ix () where
  range ((), ()) = [()]
  inRange ((), ()) () = True

instance (Eq a, Eq b) => Eq (a, b) where
  (a, b) == (y, z) = a == y && b == z

instance (Eq a, Eq b, Eq c) => Eq (a, b, c) where
  (a, b, c) == (x, y, z) = a == x && b == y && c == z

instance (Eq a, Eq b, Eq c, Eq d) => Eq (a, b, c, d) where
  (a, b, c, d) == (w, x, y, z) = a == w && b == x && c == y && d == z

instance (Eq a, Eq b, Eq c, Eq d, Eq e) => Eq (a, b, c, d, e) where
  (a, b, c, d, e) == (v, w, x, y, z) =
    a == v && b == w && c == x && d == y && e == z

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f) => Eq (a, b, c, d, e, f) where
  (a, b, c, d, e, f) == (u, v, w, x, y, z) =
    a == u && b == v && c == w && d == x && e == y && f == z

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g) => Eq (a, b, c, d, e, f, g) where
  (a, b, c, d, e, f, g) == (t, u, v, w, x, y, z) =
    a == t && b == u && c == v && d == w && e == x && f == y && g == z

instance (Ord a, Ord b) => Ord (a, b) where
  compare (a, b) (y, z) = compare a y <> compare b z
  (a, b) < (y, z) = compare a y `orIfEqual` (b < z)
  left <= right = not (right < left)
  left > right = right < left
  left >= right = not (left < right)

instance (Ord a, Ord b, Ord c) => Ord (a, b, c) where
  compare (a, b, c) (x, y, z) = compare a x <> compare (b, c) (y, z)
  (a, b, c) < (x, y, z) = compare a x `orIfEqual` ((b, c) < (y, z))
  left <= right = not (right < left)
  left > right = right < left
  left >= right = not (left < right)

instance (Ord a, Ord b, Ord c, Ord d) => Ord (a, b, c, d) where
  compare (a, b, c, d) (w, x, y, z) = compare a w <> compare (b, c, d) (x, y, z)
  (a, b, c, d) < (w, x, y, z) = compare a w `orIfEqual` ((b, c, d) < (x, y, z))
  left <= right = not (right < left)
  left > right = right < left
  left >= right = not (left < right)

instance (Ord a, Ord b, Ord c, Ord d, Ord e) => Ord (a, b, c, d, e) where
  compare (a, b, c, d, e) (v, w, x, y, z) =
    compare a v <> compare (b, c, d, e) (w, x, y, z)
  (a, b, c, d, e) < (v, w, x, y, z) =
    compare a v `orIfEqual` ((b, c, d, e) < (w, x, y, z))
  left <= right = not (right < left)
  left > right = right < left
  left >= right = not (left < right)

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f) => Ord (a, b, c, d, e, f) where
  compare (a, b, c, d, e, f) (u, v, w, x, y, z) =
    compare a u <> compare (b, c, d, e, f) (v, w, x, y, z)
  (a, b, c, d, e, f) < (u, v, w, x, y, z) =
    compare a u `orIfEqual` ((b, c, d, e, f) < (v, w, x, y, z))
  left <= right = not (right < left)
  left > right = right < left
  left >= right = not (left < right)

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g) => Ord (a, b, c, d, e, f, g) where
  compare (a, b, c, d, e, f, g) (t, u, v, w, x, y, z) =
    compare a t <> compare (b, c, d, e, f, g) (u, v, w, x, y, z)
  (a, b, c, d, e, f, g) < (t, u, v, w, x, y, z) =
    compare a t `orIfEqual` ((b, c, d, e, f, g) < (u, v, w, x, y, z))
  left <= right = not (right < left)
  left > right = right < left
  left >= right = not (left < right)

orIfEqual :: Ordering -> Bool -> Bool
orIfEqual LT _ = True
orIfEqual EQ restIsLess = restIsLess
orIfEqual GT _ = False

instance (Show a, Show b) => Show (a, b) where
  showsPrec _ (a, b) rest = '(' : shows a (showsNext b (')' : rest))

instance (Show a, Show b, Show c) => Show (a, b, c) where
  showsPrec _ (a, b, c) rest = '(' : shows a (showsNext b (showsNext c (')' : rest)))

instance (Show a, Show b, Show c, Show d) => Show (a, b, c, d) where
  showsPrec _ (a, b, c, d) rest =
    '(' : shows a (showsNext b (showsNext c (showsNext d (')' : rest))))

instance (Show a, Show b, Show c, Show d, Show e) => Show (a, b, c, d, e) where
  showsPrec _ (a, b, c, d, e) rest =
    '(' : shows a (showsNext b (showsNext c (showsNext d (showsNext e (')' : rest)))))

instance (Show a, Show b, Show c, Show d, Show e, Show f) => Show (a, b, c, d, e, f) where
  showsPrec _ (a, b, c, d, e, f) rest =
    '(' : shows a (showsNext b (showsNext c (showsNext d (showsNext e (showsNext f (')' : rest))))))

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g) => Show (a, b, c, d, e, f, g) where
  showsPrec _ (a, b, c, d, e, f, g) rest =
    '(' : shows a (showsNext b (showsNext c (showsNext d (showsNext e (showsNext f (showsNext g (')' : rest)))))))

instance (Read a, Read b) => Read (a, b)
instance (Read a, Read b, Read c) => Read (a, b, c)
instance (Read a, Read b, Read c, Read d) => Read (a, b, c, d)
instance (Read a, Read b, Read c, Read d, Read e) => Read (a, b, c, d, e)

instance (Bounded a, Bounded b) => Bounded (a, b) where
  minBound = (minBound, minBound)
  maxBound = (maxBound, maxBound)

instance (Bounded a, Bounded b, Bounded c) => Bounded (a, b, c) where
  minBound = (minBound, minBound, minBound)
  maxBound = (maxBound, maxBound, maxBound)

instance (Ix a, Ix b) => Ix (a, b) where
  range ((a, b), (y, z)) =
    [(i, j) | i <- range (a, y), j <- range (b, z)]
  inRange ((a, b), (y, z)) (i, j) =
    inRange (a, y) i && inRange (b, z) j

instance (Ix a, Ix b, Ix c) => Ix (a, b, c) where
  range ((a, b, c), (x, y, z)) =
    [(i, j, k) | i <- range (a, x), j <- range (b, y), k <- range (c, z)]
  inRange ((a, b, c), (x, y, z)) (i, j, k) =
    inRange (a, x) i && inRange (b, y) j && inRange (c, z) k

instance (Ix a, Ix b, Ix c, Ix d) => Ix (a, b, c, d) where
  range ((a, b, c, d), (w, x, y, z)) =
    [(i, j, k, l) | i <- range (a, w), j <- range (b, x), k <- range (c, y), l <- range (d, z)]
  inRange ((a, b, c, d), (w, x, y, z)) (i, j, k, l) =
    inRange (a, w) i && inRange (b, x) j && inRange (c, y) k && inRange (d, z) l
