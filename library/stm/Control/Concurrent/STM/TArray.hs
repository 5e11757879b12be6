module Control.Concurrent.STM.TArray where

data TArray i e
