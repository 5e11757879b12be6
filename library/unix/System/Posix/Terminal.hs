module System.Posix.Terminal
  ( BaudRate, ControlCharacter (..), FlowAction (..), QueueSelector (..), TerminalAttributes,
    TerminalMode (InterruptOnBreak, MapCRtoLF, IgnoreBreak, IgnoreCR, IgnoreParityErrors, MapLFtoCR, CheckParity,
    StripHighBit, StartStopInput, StartStopOutput, MarkParityErrors, ProcessOutput, LocalMode, ReadEnable,
    TwoStopBits, HangupOnClose, EnableParity, OddParity, EnableEcho, EchoErase, EchoKill, EchoLF, ProcessInput,
    ExtendedFunctions, KeyboardInterrupts, NoFlushOnInterrupt, BackgroundWriteInterrupt), TerminalState (..),
    bitsPerByte, controlChar, controlFlow, discardData, drainOutput, getControllingTerminalName,
    getSlaveTerminalName, getTerminalAttributes, getTerminalName, getTerminalProcessGroupID, inputSpeed, inputTime,
    minInput, openPseudoTerminal, outputSpeed, queryTerminal, sendBreak, setTerminalAttributes,
    setTerminalProcessGroupID, terminalMode, withBits, withCC, withInputSpeed, withMinInput, withMode,
    withOutputSpeed, withTime, withoutCC, withoutMode
  )
where

import Base
import System.Posix.Types (Fd, ProcessGroupID)

data BaudRate

data ControlCharacter = EndOfFile | EndOfLine | Erase | Interrupt | Kill | Quit | Start | Stop | Suspend

data FlowAction = SuspendOutput | RestartOutput | TransmitStop | TransmitStart

data QueueSelector = InputQueue | OutputQueue | BothQueues

data TerminalAttributes

-- Its last constructor stands for those that differ between versions.
data TerminalMode
  = InterruptOnBreak | MapCRtoLF | IgnoreBreak | IgnoreCR | IgnoreParityErrors | MapLFtoCR | CheckParity
  | StripHighBit | StartStopInput | StartStopOutput | MarkParityErrors | ProcessOutput | LocalMode | ReadEnable
  | TwoStopBits | HangupOnClose | EnableParity | OddParity | EnableEcho | EchoErase | EchoKill | EchoLF
  | ProcessInput | ExtendedFunctions | KeyboardInterrupts | NoFlushOnInterrupt | BackgroundWriteInterrupt
  | OtherTerminalMode

data TerminalState = Immediately | WhenDrained | WhenFlushed

getSlaveTerminalName, getTerminalName :: Fd -> IO FilePath
getSlaveTerminalName fd = action1 fd
getTerminalName fd = action1 fd

bitsPerByte, inputTime, minInput :: TerminalAttributes -> Int
bitsPerByte = strict1
inputTime = strict1
minInput = strict1

controlChar :: TerminalAttributes -> ControlCharacter -> Maybe Char
controlChar = strict2

controlFlow :: Fd -> FlowAction -> IO ()
controlFlow fd action = action2 fd action

discardData :: Fd -> QueueSelector -> IO ()
discardData fd selector = action2 fd selector

drainOutput :: Fd -> IO ()
drainOutput fd = action1 fd

getTerminalAttributes :: Fd -> IO TerminalAttributes
getTerminalAttributes fd = action1 fd

getTerminalProcessGroupID :: Fd -> IO ProcessGroupID
getTerminalProcessGroupID fd = action1 fd

inputSpeed, outputSpeed :: TerminalAttributes -> BaudRate
inputSpeed = strict1
outputSpeed = strict1

queryTerminal :: Fd -> IO Bool
queryTerminal fd = action1 fd

sendBreak :: Fd -> Int -> IO ()
sendBreak fd number = action2 fd number

setTerminalAttributes :: Fd -> TerminalAttributes -> TerminalState -> IO ()
setTerminalAttributes fd attributes state = action3 fd attributes state

setTerminalProcessGroupID :: Fd -> ProcessGroupID -> IO ()
setTerminalProcessGroupID fd group = action2 fd group

terminalMode :: TerminalMode -> TerminalAttributes -> Bool
terminalMode = strict2

withBits, withMinInput, withTime :: TerminalAttributes -> Int -> TerminalAttributes
withBits = strict2
withMinInput = strict2
withTime = strict2

withCC :: TerminalAttributes -> (ControlCharacter, Char) -> TerminalAttributes
withCC = strict2

withInputSpeed, withOutputSpeed :: TerminalAttributes -> BaudRate -> TerminalAttributes
withInputSpeed = strict2
withOutputSpeed = strict2

withMode, withoutMode :: TerminalAttributes -> TerminalMode -> TerminalAttributes
withMode = strict2
withoutMode = strict2

withoutCC :: TerminalAttributes -> ControlCharacter -> TerminalAttributes
withoutCC = strict2

getControllingTerminalName :: IO FilePath
openPseudoTerminal :: IO (Fd, Fd)
