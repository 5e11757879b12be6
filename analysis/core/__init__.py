"""The small language that is analysed, and the lowering of Haskell to it. Private."""
