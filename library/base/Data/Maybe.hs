module Data.Maybe
  ( Maybe (..), maybe, isJust, isNothing, fromJust, fromMaybe, listToMaybe, maybeToList, catMaybes, mapMaybe
  )
where

import Base

isJust, isNothing :: Maybe a -> Bool
isJust (Just _) = True
isJust Nothing = False
isNothing optional = not (isJust optional)

fromJust :: Maybe a -> a
fromJust optional = fromMaybe failure optional

fromMaybe :: a -> Maybe a -> a
fromMaybe _ (Just value) = value
fromMaybe fallback Nothing = fallback

listToMaybe :: [a] -> Maybe a
listToMaybe (item : _) = Just item
listToMaybe [] = Nothing

maybeToList :: Maybe a -> [a]
maybeToList optional = maybe [] (: []) optional

catMaybes :: [Maybe a] -> [a]
catMaybes optionals = mapMaybe id optionals

mapMaybe :: (a -> Maybe b) -> [a] -> [b]
mapMaybe _ [] = []
mapMaybe attempt (item : rest) = let later = mapMaybe attempt rest in maybe later (: later) (attempt item)
