module GHC.Stats where

import Base
import Data.Int (Int64)
import Data.Word (Word32, Word64)

data GCDetails

data RTSStats =
  RTSStats {gcs :: Word32, major_gcs :: Word32, allocated_bytes :: Word64, max_live_bytes :: Word64,
    max_large_objects_bytes :: Word64, max_compact_bytes :: Word64, max_slop_bytes :: Word64,
    max_mem_in_use_bytes :: Word64, cumulative_live_bytes :: Word64, copied_bytes :: Word64,
    par_copied_bytes :: Word64, cumulative_par_max_copied_bytes :: Word64,
    cumulative_par_balanced_copied_bytes :: Word64, init_cpu_ns :: RtsTime, init_elapsed_ns :: RtsTime,
    mutator_cpu_ns :: RtsTime, mutator_elapsed_ns :: RtsTime, gc_cpu_ns :: RtsTime, gc_elapsed_ns :: RtsTime,
    cpu_ns :: RtsTime, elapsed_ns :: RtsTime, nonmoving_gc_sync_cpu_ns :: RtsTime,
    nonmoving_gc_sync_elapsed_ns :: RtsTime, nonmoving_gc_sync_max_elapsed_ns :: RtsTime,
    nonmoving_gc_cpu_ns :: RtsTime, nonmoving_gc_elapsed_ns :: RtsTime, nonmoving_gc_max_elapsed_ns :: RtsTime,
    gc :: GCDetails}

type RtsTime = Int64

instance Show GCDetails where showsPrec _ = showsAtom
instance Show RTSStats where showsPrec _ = showsAtom

getRTSStats :: IO RTSStats
getRTSStatsEnabled :: IO Bool
