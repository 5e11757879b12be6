module System.Posix.Resource where

import Base

data Resource
  = ResourceCoreFileSize | ResourceCPUTime | ResourceDataSize | ResourceFileSize | ResourceOpenFiles
  | ResourceStackSize | ResourceTotalMemory
  deriving (Eq)

data ResourceLimit = ResourceLimitInfinity | ResourceLimitUnknown | ResourceLimit Integer

data ResourceLimits = ResourceLimits {softLimit :: ResourceLimit, hardLimit :: ResourceLimit}

instance Eq ResourceLimit where (==) = strict2
instance Eq ResourceLimits where (==) = strict2

getResourceLimit :: Resource -> IO ResourceLimits
getResourceLimit resource = action1 resource

setResourceLimit :: Resource -> ResourceLimits -> IO ()
setResourceLimit resource limits = action2 resource limits
