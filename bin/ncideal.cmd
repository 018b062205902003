@echo off
rem Runs ncideal from a release archive, or from a checkout that has been built.
rem NCIDEAL_OPTS holds further options for the JVM, such as -Xmx16g.
rem
rem Outside double quotes, cmd.exe drops carets. The line that started it still has them; see LostCarets.java.
setlocal EnableDelayedExpansion
set "NCIDEAL_CMD_LINE=!CMDCMDLINE!"
rem Delayed expansion would drop carets and exclamation marks inside quotes too.
setlocal DisableDelayedExpansion

set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%JAVA%" goto found
set "JAVA="
for %%j in (java.exe) do set "JAVA=%%~$PATH:j"
if defined JAVA goto found
echo ncideal: no Java in JAVA_HOME or on PATH. Install Java 17 or later. 1>&2
exit /b 2

:found
set "JAR=%~dp0..\lib\ncideal.jar"
if not exist "%JAR%" set "JAR=%~dp0..\server\target\ncideal.jar"
if not exist "%JAR%" (
  echo ncideal: build it first, with mvn -Pquick package 1>&2
  exit /b 2
)
set "OPTIONS=%~dp0..\jvm"
set COMMON="@%OPTIONS%\common.options"
set COLLECTOR="@%OPTIONS%\batch.options"
set HEAP="@%OPTIONS%\heap.options"
if "%~1"=="lsp" set COLLECTOR="@%OPTIONS%\server.options"
if "%~1"=="lsp" set "HEAP="
set JIT="@%OPTIONS%\kernels.options"
for %%c in (convert format) do if "%~1"=="%%c" set "JIT="

rem Our collector and its tuning give way to the user's options.
set "TRY="
for %%v in (NCIDEAL_OPTS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS) do if defined %%v set "TRY=yes"
if not defined TRY goto run
call :trial
if errorlevel 1 set "COLLECTOR="

:run
"%JAVA%" %COMMON% %COLLECTOR% %HEAP% %JIT% %NCIDEAL_OPTS% -cp "%JAR%" org.ncideal.cli.Main %*
if not "%ERRORLEVEL%"=="1" exit /b %ERRORLEVEL%

rem Status 1 means "refuted", but a JVM that cannot start ends with it too.
call :trial
if not errorlevel 1 exit /b 1
echo ncideal: Java could not start. It must be version 17 or later; see also NCIDEAL_OPTS and JAVA_TOOL_OPTIONS. 1>&2
exit /b 2

:trial
"%JAVA%" %COMMON% %COLLECTOR% %HEAP% %JIT% %NCIDEAL_OPTS% -cp "%JAR%" org.ncideal.cli.Trial <nul >nul 2>&1
exit /b %ERRORLEVEL%
