module Debug.Trace where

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
traceEvent, traceMarker, traceStack :: String -> a -> a
