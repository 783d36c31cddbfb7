@echo off
rem Starts Crosspoint on Windows: the workbench with no arguments or "open FILE", otherwise a command.
setlocal
set "root=%~dp0"
set "bin="
if defined JAVA_HOME set "bin=%JAVA_HOME%\bin\"
if not defined CROSSPOINT_DROPINS set "CROSSPOINT_DROPINS=%root%dropins"
if not defined CROSSPOINT_WORKSPACE set "CROSSPOINT_WORKSPACE=%USERPROFILE%\.crosspoint\workspace"

if "%~1"=="" goto workbench
if "%~2"=="--help" goto command
if "%~1"=="open" goto workbench

:command
"%bin%java" -XX:MaxRAMPercentage=75 -Djava.awt.headless=true %JAVA_OPTS% "-Dcrosspoint.launcher=%~f0" ^
  -cp "%root%lib\*;%CROSSPOINT_DROPINS%\*" org.crosspoint.cli.Main %*
exit /b %ERRORLEVEL%

:workbench
set "open="
if "%~2"=="" goto start
if not exist "%~2" goto missing
set open="-Dcrosspoint.open=%~f2"

:start
set "extra="
for %%j in ("%CROSSPOINT_DROPINS%\*.jar") do call set "extra=%%extra%%reference:file:%%~fj,"
for %%j in ("%root%plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"
:run
"%bin%java" -XX:MaxRAMPercentage=50 %JAVA_OPTS% %open% "-Dcrosspoint.examples=%root%examples" ^
  "-Dosgi.bundles.extra=%extra%" -jar "%launcher%" -data "%CROSSPOINT_WORKSPACE%"
rem The workbench asks for a restart with status 23 or 24.
if %ERRORLEVEL%==23 goto run
if %ERRORLEVEL%==24 goto run
exit /b %ERRORLEVEL%

:missing
echo error: "%~2": no such file. 1>&2
exit /b 2
