module System.Posix.User where

import Base
import System.Posix.Types (GroupID, UserID)

setEffectiveGroupID, setGroupID :: GroupID -> IO ()
setEffectiveGroupID group = action1 group
setGroupID group = action1 group

setEffectiveUserID, setUserID :: UserID -> IO ()
setEffectiveUserID user = action1 user
setUserID user = action1 user

getEffectiveGroupID, getRealGroupID :: IO GroupID
getEffectiveUserID, getRealUserID :: IO UserID
getEffectiveUserName, getLoginName :: IO String
getGroups :: IO [GroupID]
setGroups :: [GroupID] -> IO ()
