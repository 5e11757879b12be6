{-# LANGUAGE CPP #-}
module Debug.Trace
  ( putTraceMsg, trace, traceEvent, traceEventIO, traceIO, traceId, traceM, traceMarker, traceMarkerIO, traceShow,
    traceShowId, traceShowM, traceStack,
#if __GLASGOW_HASKELL__ > 900
    flushEventLog, traceEventWith, traceShowWith, traceWith,
#endif
  )
where

import Base

trace :: String -> a -> a
trace message value = strictElements message `seq` value

traceId :: String -> String
traceId message = trace message message

traceShow :: Show a => a -> b -> b
traceShow shown value = trace (show shown) value

traceShowId :: Show a => a -> a
traceShowId value = traceShow value value

traceM :: Applicative f => String -> f ()
traceM message = trace message (pure ())

traceShowM :: (Show a, Applicative f) => a -> f ()
traceShowM shown = traceM (show shown)

traceIO :: String -> IO ()

putTraceMsg, traceEventIO, traceMarkerIO :: String -> IO ()
traceEvent, traceMarker :: String -> a -> a

flushEventLog :: IO ()
traceEventWith :: (a -> String) -> a -> a

traceStack :: String -> a -> a
traceStack message value = trace message value

traceWith :: (a -> String) -> a -> a
traceWith describe value = trace (describe value) value

traceShowWith :: Show b => (a -> b) -> a -> a
traceShowWith describe value = traceShow (describe value) value
