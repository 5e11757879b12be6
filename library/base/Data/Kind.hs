module Data.Kind where

data Type

data Constraint
