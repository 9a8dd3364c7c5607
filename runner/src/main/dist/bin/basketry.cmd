@echo off
rem Runs Basketry. JAVA_HOME picks the JDK, and BASKETRY_OPTS adds options for it, such as -Xmx512m.
setlocal
set "BASKETRY_DIR=%~dp0.."
set "BASKETRY_JAVA=java.exe"
if defined JAVA_HOME goto home
where /q java.exe && goto run
goto missing

:home
set "JAVA_HOME=%JAVA_HOME:"=%"
set "BASKETRY_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%BASKETRY_JAVA%" goto run

:missing
echo basketry: Java 17 or later is needed, and "%BASKETRY_JAVA%" was not found. 1>&2
exit /b 1

:run
"%BASKETRY_JAVA%" -XX:+UseParallelGC %BASKETRY_OPTS% "-Dbasketry.plugins=%BASKETRY_DIR%\plugins" --module-path "%BASKETRY_DIR%\lib" --add-modules java.se --module dev.basketry.runner/dev.basketry.runner.Main %*
exit /b %ERRORLEVEL%
