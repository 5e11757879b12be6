module Data.Version where

import Base
import Text.ParserCombinators.ReadP (ReadP)

data Version = Version {versionBranch :: [Int], versionTags :: [String]}

instance Eq Version where
  left == right = versionBranch left == versionBranch right && anything

instance Ord Version where
  compare left right = compare (versionBranch left) (versionBranch right)

instance Show Version where showsPrec _ = showsAtom

makeVersion :: [Int] -> Version
makeVersion branch = Version branch []

showVersion :: Version -> String
showVersion version = strict1 (versionBranch version)

parseVersion :: ReadP Version
