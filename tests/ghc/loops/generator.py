"""Seeded loops of `n` rounds whose result is small, so that any memory that grows with `n` is a leak."""

import random
from typing import NamedTuple

from tests.ghc.loops.states import random_state

HEADER = """\
{-# LANGUAGE BangPatterns #-}
module Loops (%s) where

import Control.Concurrent.MVar
import Control.Monad
import Control.Monad.ST
import qualified Control.Monad.Trans.State.Lazy as Lazy
import qualified Control.Monad.Trans.State.Strict as Strict
import Data.Function (fix)
import Data.IORef
import qualified Data.IntMap.Lazy as LazyIntMap
import qualified Data.IntMap.Strict as StrictIntMap
import Data.List
import qualified Data.Map.Lazy as LazyMap
import qualified Data.Map.Strict as StrictMap
import Data.STRef
import GHC.Conc
"""


class Loop(NamedTuple):
    """`name` is a function from the number of rounds to an action that gives an `Int`."""

    name: str
    text: str


def module(loops):
    return HEADER % ", ".join(loop.name for loop in loops) + "".join(f"\n{loop.text}" for loop in loops)


def generate(seed):
    rng = random.Random(seed)
    lines = _two_passes(rng) if rng.random() < 0.1 else _carried(rng)
    text = "\n".join(["loop@ :: Int -> IO Int", *filter(None, lines), ""])
    return Loop(f"loop{seed}", text.replace("@", str(seed)))


def _carried(rng):
    state = random_state(rng)
    carrier = rng.choice([_recursion, _recursion, _fold, _fold, _reference, _reference, _state_monad])
    return [
        *carrier(rng, state.type),
        state.declarations,
        f"start@ :: {state.type}",
        f"start@ = {state.initial}",
        f"step@ :: {state.type} -> Int -> {state.type}",
        "step@ {} = {}".format(*state.step),
        "{-# NOINLINE step@ #-}" * (rng.random() < 0.3),
        f"total@ :: {state.type} -> Int",
        "total@ {} = {}".format(*state.total),
    ]


def _recursion(rng, type_):
    bang, stop = rng.choice([("", ""), ("", ""), ("!", ""), ("", " || total@ s < -n * n")])
    again = rng.choice(
        [
            "go@ n (i + 1) (step@ s i)",
            "go@ n (i + 1) (step@ s i)",
            "go@ n (i + 1) $! step@ s i",
            "let t = step@ s i in t `seq` go@ n (i + 1) t",
            "let t = step@ s i in total@ t `seq` go@ n (i + 1) t",
            "if i `mod` 50 == 0 then total@ s `seq` go@ n (i + 1) s else go@ n (i + 1) (step@ s i)",
            "go@ n (i + 1) (if i `mod` 50 == 0 then start@ else step@ s i)",
            "if i == 1 then total@ s `seq` go@ n 2 s else go@ n (i + 1) (step@ s i)",
        ]
    )
    result, done, run = rng.choice(
        [
            ("Int", "total@ s", "pure $! go@ n 1 start@"),
            (type_, "s", "pure $! total@ (go@ n 1 start@)"),
            (f"(Maybe {type_})", "Just s", "pure $! maybe 0 total@ (go@ n 1 start@)"),
            (f"IO {type_}", "pure s", "total@ <$> go@ n 1 start@"),
        ]
    )
    go = [
        f"go@ :: Int -> Int -> {type_} -> {result}",
        f"go@ n i {bang}s",
        f"  | i > n{stop} = {done}",
        f"  | otherwise = {again}",
    ]
    is_local = rng.random() < 0.5
    return [f"loop@ n = {run}", "  where" * is_local, *("    " * is_local + line for line in go)]


def _fold(rng, _type):
    pure = [
        "foldl step@ start@ [1 .. n]",
        "foldl' step@ start@ [1 .. n]",
        "foldl' step@ start@ [1 .. n]",
        "foldl' (\\s i -> let t = step@ s i in total@ t `seq` t) start@ [1 .. n]",
        "foldr (\\i next s -> next (step@ s i)) id [1 .. n] start@",
        "foldr (\\i next !s -> next (step@ s i)) id [1 .. n] start@",
        "iterate (`step@` 2) start@ !! n",
        "iterate' (`step@` 2) start@ !! n",
        "last (scanl step@ start@ [1 .. n])",
        "last (scanl' step@ start@ [1 .. n])",
        "fst (mapAccumL (\\s i -> (step@ s i, i)) start@ [1 .. n])",
        "snd (until ((> n) . fst) (\\(i, s) -> (i + 1, step@ s i)) (1, start@))",
        "snd (until ((> n) . fst) (\\(i, !s) -> (i + 1, step@ s i)) (1, start@))",
        "fix (\\go i s -> if i > n then s else go (i + 1) (step@ s i)) 1 start@",
        "fix (\\go i !s -> if i > n then s else go (i + 1) (step@ s i)) 1 start@",
    ]
    if rng.random() < 0.75:
        return [f"loop@ n = pure $! total@ ({rng.choice(pure)})"]
    give = rng.choice(["pure (step@ s i)", "pure $! step@ s i"])
    return [f"loop@ n = total@ <$> foldM (\\{rng.choice(['', ' !'])}s i -> {give}) start@ [1 .. n]"]


def _repeated(rng, action):
    return rng.choice(
        [
            f"forM_ [1 .. n] (\\i -> {action})",
            f"mapM_ (\\i -> {action}) [1 .. n]",
            f"replicateM_ n (let i = 2 in {action})",
            f"let {{ go i = when (i <= n) (({action}) >> go (i + 1)) }} in go 1",
        ]
    )


def _reference(rng, _type):
    kind = rng.choice(["IORef", "IORef", "STRef", "MVar", "TVar"])
    read, write = ("takeMVar", "putMVar") if kind == "MVar" else (f"read{kind}", f"write{kind}")
    updates = [f"{read} ref >>= \\s -> {write} ref {give} step@ s i" for give in ("$", "$!")]
    updates.append(f"{read} ref >>= \\ !s -> {write} ref (step@ s i)")
    if kind.endswith("Ref"):
        updates += [f"modify{kind}{prime} ref (`step@` i)" for prime in ("", "'")]
    if kind == "IORef":
        updates += [f"atomicModifyIORef{prime} ref (\\s -> (step@ s i, ()))" for prime in ("", "'")]
    if kind == "MVar":
        updates += [f"modifyMVar_ ref (\\s -> pure {give} step@ s i)" for give in ("$", "$!")]
    run = "atomically ({})".format if kind == "TVar" else "({})".format
    action = run(rng.choice(updates))
    if rng.random() < 0.2:
        peek = "readMVar" if kind == "MVar" else read
        action += f" >> {run(f'{peek} ref')} >>= \\now -> when (total@ now == -n * n) (pure ())"
    return [
        f"loop@ n = {'pure $! runST $ ' * (kind == 'STRef')}do",
        f"  ref <- {run(f'new{kind} start@')}",
        f"  {_repeated(rng, action)}",
        f"  total@ <$> {run(f'{read} ref')}",
    ]


def _state_monad(rng, _type):
    monad = rng.choice(["Lazy", "Strict", "Strict"])
    action = rng.choice(
        [
            "M.modify (`step@` i)",
            "M.modify' (`step@` i)",
            "M.get >>= \\s -> M.put (step@ s i)",
            "M.get >>= \\s -> M.put $! step@ s i",
            "M.get >>= \\s -> total@ s `seq` M.put (step@ s i)",
        ]
    ).replace("M.", f"{monad}.")
    run = rng.choice(["pure $! total@ ({}.execState ({}) start@)", "total@ <$> {}.execStateT ({}) start@"])
    return [f"loop@ n = {run.format(monad, _repeated(rng, action))}"]


def _two_passes(rng):
    """Or one that is as deep as its input, and the look-alikes of both."""
    body = rng.choice(
        [
            "let xs = map (* 2) [1 .. n] in foldl' (+) 0 xs `div` length xs",
            "let xs = map (* 2) [1 .. n] in last xs + length xs",
            "let xs = map (* 2) [1 .. n] in head xs + length xs",
            "let xs = map (* 2) [1 .. n] in length (take 5 xs) + length xs",
            "let xs = map (* 2) [1 .. min 9 n] in foldl' (+) 0 xs `div` length xs",
            "let xs = map (* 2) [1 .. n] in length (zip xs (tail xs))",
            "foldr (+) 0 [1 .. n]",
            "length (foldr (\\x rest -> x * 2 : rest) [] [1 .. n])",
            "fromEnum (foldr (\\x rest -> x > 0 && rest) True [1 .. n])",
            "let go k = if k == 0 then 0 else k + go (k - 1) in go n",
            "let go k = if k == 0 then 0 else 1 + go (k `div` 2) in go n",
        ]
    )
    return [f"loop@ n = pure $! {body}"]
