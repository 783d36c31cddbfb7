@echo off
rem Starts Crosspoint on Windows: the workbench with no arguments or "open FILE", otherwise a command.
setlocal DisableDelayedExpansion
set "root=%~dp0"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if not defined CROSSPOINT_DROPINS set "CROSSPOINT_DROPINS=%root%dropins"
if not defined CROSSPOINT_WORKSPACE set "CROSSPOINT_WORKSPACE=%USERPROFILE%\.crosspoint\workspace"
rem The dot keeps a backslash at the end of the folder from escaping the quote.
set dropins="-Dcrosspoint.dropins=%CROSSPOINT_DROPINS%\."

set "version="
set "arch="
for /f "tokens=1,3" %%a in ('call "%java%" -XshowSettings:properties -version 2^>^&1') do (
  if "%%a"=="java.specification.version" set "version=%%b"
  if "%%a"=="os.arch" set "arch=%%b"
)
if not defined version goto nojava
rem Java 8 calls itself 1.8.
for /f "delims=." %%v in ("%version%") do if %%v LSS 17 goto oldjava

if "%~1"=="" goto workbench
if "%~2"=="--help" goto command
if "%~2"=="-h" goto command
if "%~1"=="open" goto workbench

:command
rem Crosspoint writes UTF-8, which the console shows only in code page 65001. chcp would swallow piped input.
set "page="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "page=%%p"
if defined page chcp 65001 <nul >nul
"%java%" -XX:MaxRAMPercentage=75 -Djava.awt.headless=true %JAVA_OPTS% "-Dcrosspoint.launcher=%~f0" %dropins% ^
  -cp "%root%lib\*" org.crosspoint.cli.Main %*
set "status=%ERRORLEVEL%"
if defined page chcp %page% <nul >nul
exit /b %status%

:workbench
if not "%arch%"=="amd64" goto noworkbench
set "open="
if "%~2"=="" goto start
if not "%~3"=="" goto toomany
if not exist "%~2" goto missing
set open="-Dcrosspoint.open=%~f2"

:start
for %%j in ("%root%plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"
:run
"%java%" -XX:MaxRAMPercentage=50 --enable-native-access=ALL-UNNAMED %JAVA_OPTS% %open% %dropins% ^
  "-Dcrosspoint.examples=%root%examples" -jar "%launcher%" -data "%CROSSPOINT_WORKSPACE%"
rem The workbench asks for a restart with status 23 or 24.
if %ERRORLEVEL%==23 goto run
if %ERRORLEVEL%==24 goto run
exit /b %ERRORLEVEL%

:nojava
echo error: Crosspoint needs Java 17 or later, and "%java%" does not run; install it, and put it on the PATH or set JAVA_HOME. 1>&2
exit /b 2

:oldjava
echo error: Crosspoint needs Java 17 or later, and "%java%" is Java %version%; install it, and put it on the PATH or set JAVA_HOME. 1>&2
exit /b 2

:noworkbench
echo error: On Windows the workbench needs a Java for x64, and "%java%" is for %arch%, but the commands that "crosspoint --help" lists run on it. 1>&2
exit /b 2

:toomany
echo error: open takes one file: crosspoint open FILE 1>&2
exit /b 2

:missing
echo error: "%~2": no such file. 1>&2
exit /b 2
