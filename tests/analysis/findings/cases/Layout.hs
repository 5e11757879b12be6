-- Layout that a careless insertion breaks.
{-# LANGUAGE LambdaCase, MultiWayIf, NamedFieldPuns, RecordWildCards #-}
module Layout where

data R = R {a, b :: Int, c::Maybe Int}

block x y = do print x
               print y

twoBlocks x y = let f p q = do print p
                               print q
                    g r = case r of [] -> print y
                                    s:ss -> print (length (s:ss))
                in f x y >> g "text"

afterWhere x = go x where go n | n > 0 = let m = n - 1
                                             -- a remark
{- and another -}                            k = m
                                         in go k
                               | otherwise = stop n
                          stop n = n

alternatives d = \case Just v -> v
                       Nothing -> d

ways p q = if | p -> q
              | otherwise -> if | q -> p
                                | otherwise -> q

folded xs = foldl (\acc x -> let y = x + 1
                                 z = y * 2
                             in acc + z) (0 :: Int) xs

infixed xs = (+) `foldl1` case xs of [] -> [0 :: Int]
                                     _ -> xs

x <+> y = do print x
             print y

tight(x:xs)y=case xs of []->x+y
                        _->y

braces x = do { print x
 ; print x }

records R{a, b=n} = do print (a + n)
                       print a

wildcard R{c, ..} = do print (a + b)
                       print c

gap x = do putStrLn "one \
                    \two"
           print x

counted rs = foldl (\r n -> r {a = a r + n, c = fmap (+ n) (c r)}) (R 0 0 Nothing) (map b rs)

newtype Wrapped = Wrapped {unwrap :: (Int, Int)}

wrapped xs = foldl (\w x -> Wrapped (fst (unwrap w) + x, snd (unwrap w) + 1)) (Wrapped (0, 0)) xs
